package org.windlass.core.review;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.AbstractNode;
import org.locationtech.jts.index.strtree.Boundable;
import org.locationtech.jts.index.strtree.ItemBoundable;
import org.locationtech.jts.index.strtree.STRtree;
import org.windlass.core.Problem;

/** Finds the legs that may be near another, in time that depends on how many are, however long and slanted it is. */
final class LegIndex {

    private final STRtree tree = new STRtree();

    /** Cuts long legs to the mean length, which at most doubles the boxes and keeps each close to its leg. */
    LegIndex(List<Leg> legs) {
        double mean = legs.stream().mapToDouble(Leg::length).average().orElse(0);
        for (int i = 0; i < legs.size(); i++) {
            Leg leg = legs.get(i);
            int pieces = mean > 0 ? Math.max(1, (int) Math.ceil(leg.length() / mean)) : 1;
            for (int piece = 0; piece < pieces; piece++) {
                tree.insert(
                        new Leg(leg.at(leg.length() * piece / pieces), leg.at(leg.length() * (piece + 1) / pieces))
                                .box(),
                        i);
            }
        }
        tree.build();
    }

    /** An index of the turbines and substations, by node. */
    static LegIndex ofNodes(Problem problem) {
        return new LegIndex(IntStream.range(0, problem.nodeCount())
                .mapToObj(node -> new Leg(problem.position(node), problem.position(node)))
                .toList());
    }

    /** Hands over the place in the list of each leg that may be within the distance; that of a long one several times. */
    void near(Leg leg, double distance, IntConsumer found) {
        if (!tree.isEmpty()) {
            visit(tree.getRoot(), leg, distance, found);
        }
    }

    private static void visit(Boundable branch, Leg leg, double distance, IntConsumer found) {
        if (!leg.mayReach((Envelope) branch.getBounds(), distance)) {
            return;
        }
        if (branch instanceof ItemBoundable item) {
            found.accept((Integer) item.getItem());
            return;
        }
        for (Object child : ((AbstractNode) branch).getChildBoundables()) {
            visit((Boundable) child, leg, distance, found);
        }
    }
}
