package org.windlass.engine.mip.layoutplus;

import java.util.List;
import org.windlass.engine.graph.Edge;
import org.windlass.engine.graph.Instance;
import org.windlass.engine.mip.LayoutModel;
import org.windlass.engine.mip.ModelRule;
import org.windlass.engine.mip.Options;
import org.windlass.engine.mip.tours.Tours;

/** Puts together the model of an instance from the rules that it has. */
public final class LayoutPlus {

    private LayoutPlus() {}

    /** Layout (Pires et al. 2023, equations 23 and 25 to 27), with the farm's own rules and no cuts. */
    public static LayoutModel plain(Instance instance, Options options) {
        LayoutModel model = new LayoutModel(instance, options);

        model.add(new Conservation(model));
        instance.rules(ModelRule.class).forEach(rule -> rule.formulate(model));
        return model;
    }

    /** The plain model with its cuts, which imply the inequalities of Layout+. Its tree has whole tours as columns, if that pays. */
    public static LayoutModel strengthened(Instance instance) {
        LayoutModel model = plain(instance, Options.undominated(instance));
        Tours.offerTo(model);
        return withCuts(model);
    }

    /** The same, with tours only for rings. It suits a search that needs short steps or a strong root, or has many auxiliaries. */
    public static LayoutModel treesOnLinks(Instance instance) {
        return instance.linksFeeders()
                ? strengthened(instance)
                : withCuts(plain(instance, Options.undominated(instance)));
    }

    private static LayoutModel withCuts(LayoutModel model) {
        model.instance().rules(ModelRule.class).forEach(rule -> rule.strengthen(model));
        // Rings that are priced as tours have capacity cuts of their own.
        if (model.tours().isEmpty() || !model.instance().linksFeeders()) {
            model.add(CapacityCuts.of(model));
            model.add(new Continuations(model));
        }
        return model;
    }

    /** Has a plan of some model also pay for being built beside some {@code kept} links. Returns that model. */
    public static LayoutModel asBuilt(LayoutModel model, List<Edge> kept) {
        model.instance().rules(ModelRule.class).forEach(rule -> rule.chargeLaying(model, kept));
        return model;
    }
}
