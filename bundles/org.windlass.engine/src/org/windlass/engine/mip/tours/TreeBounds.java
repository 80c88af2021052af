package org.windlass.engine.mip.tours;

/** The least that the branches at each place and the rest of their tree cost, if turbines may be visited twice. */
final class TreeBounds {

    private final Places places;
    private final Links links;
    private final double[] branches;

    /** The rest of a tree, if no more branches join at a place, and if some may. */
    private final double[] onward;

    private final double[] rest;

    /** The links of the trees, with their prices. */
    interface Links {
        /** The least that one link to a place costs, with the {@code branches} behind it. */
        double arriving(int turbine, int load, double[] branches);

        /** The least that the link from a place costs, with the {@code rest} beyond it. */
        double leaving(int turbine, int load, double[] rest);
    }

    TreeBounds(Places places, Links links) {
        this.places = places;
        this.links = links;
        branches = new double[places.count()];
        onward = new double[places.count()];
        rest = new double[places.count()];
        update(1, places.width() - 1);
    }

    /** Takes a better bound on the branches at a place. It counts from the next {@link #update}. */
    void settle(int place, double least) {
        branches[place] = least;
    }

    /** Renews the bounds on the rest of a tree from some load on. The branches of lesser loads stay as they are. */
    void update(int firstLoad) {
        update(firstLoad, places.width() - 1 - firstLoad);
    }

    private void update(int firstLoad, int mostBeside) {
        for (int load = firstLoad; load <= mostBeside; load++) {
            for (int turbine = 0; turbine < places.turbines(); turbine++) {
                gather(turbine, load);
            }
        }
        for (int load = places.width() - 1; load >= firstLoad; load--) {
            for (int turbine = 0; turbine < places.turbines(); turbine++) {
                complete(turbine, load);
            }
        }
    }

    private void gather(int turbine, int load) {
        int bare = places.at(turbine, 0);
        double least = links.arriving(turbine, load, branches);
        for (int part = places.branching() ? load / 2 : 0; part > 0; part--) {
            double cost = branches[bare + part] + branches[bare + load - part];
            least = cost < least ? cost : least;
        }
        branches[bare + load] = least;
    }

    private void complete(int turbine, int load) {
        int bare = places.at(turbine, 0);
        double least = links.leaving(turbine, load, rest);
        onward[bare + load] = least;
        for (int more = places.branching() ? places.width() - 1 - load : 0; more > 0; more--) {
            double cost = branches[bare + more] + onward[bare + load + more];
            least = cost < least ? cost : least;
        }
        rest[bare + load] = least;
    }

    double branches(int place) {
        return branches[place];
    }

    double rest(int place) {
        return rest[place];
    }
}
