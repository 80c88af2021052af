package org.windlass.engine.mip.tours;

import org.windlass.engine.mip.LayoutModel;

/**
 * Numbers the places of a model's trees. A place is a turbine with the load that other links bring to it.
 *
 * @param width the largest load, and 1 more
 * @param branching whether several links may bring a turbine its load
 */
record Places(int turbines, int width, boolean branching) {

    static Places of(LayoutModel model) {
        return new Places(
                model.instance().turbines(),
                1 + model.options().largestLoad(),
                model.instance().limits().cablesAtTurbine() > 2);
    }

    int at(int turbine, int load) {
        return turbine * width + load;
    }

    int count() {
        return turbines * width;
    }
}
