package org.windlass.engine.mip.tours;

import org.windlass.engine.graph.Instance;
import org.windlass.engine.mip.LayoutModel;

/** Decides whether a model is worth solving with a column for each tour, and how those are priced. */
public final class Tours {

    /** On larger farms rings would not converge in any usual time limit, and trees need {@link AllLinks}. */
    public static final int MOST_TURBINES = 400;

    /** The most for trees, whose linear programs are too slow beyond. */
    private static final int MOST_IN_TREES = 1200;

    /** The time to price trees grows with the square of the loads. */
    private static final int LARGEST_TREE = 40;

    private Tours() {}

    /** The tours are rings if the farm links its feeders, and otherwise feeders. */
    public static void offerTo(LayoutModel model) {
        Instance instance = model.instance();
        boolean rings = instance.linksFeeders();
        if (rings ? instance.turbines() > MOST_TURBINES : betterOnLinks(model)) {
            return;
        }
        NearTurbines near = new NearTurbines(instance);
        model.priceTours(columns -> rings
                ? new RingLabelling(near, new StringGraph(instance, columns))
                : new TreeLabelling(near, new TreeGraph(model, columns)));
    }

    /** Tours start from far more variables than links do, and over real ground each of those takes long to route. */
    private static boolean betterOnLinks(LayoutModel model) {
        return model.instance().routed()
                || model.instance().turbines() > MOST_IN_TREES
                || model.options().largestLoad() > LARGEST_TREE;
    }
}
