package org.windlass.core.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.windlass.core.Finding;
import org.windlass.core.Finding.Code;
import org.windlass.core.Problem;
import org.windlass.core.Remedy;
import org.windlass.core.Subject;
import org.windlass.core.text.Words;

/** Collects findings, each with the farm's acceptance of its code. */
final class Findings {

    /** A finding names no more things of a kind than this, so that all findings together grow no faster than the farm. */
    static final int MOST_SUBJECTS = 20;

    private final Problem problem;
    private final List<Finding> all = new ArrayList<>();

    Findings(Problem problem) {
        this.problem = problem;
    }

    Draft raise(Code code) {
        return new Draft(code);
    }

    List<Finding> all() {
        return List.copyOf(all);
    }

    /** A finding that is gathering its subjects, the main one first. {@link #saying} completes it. */
    final class Draft {
        private final Code code;
        private final List<String> subjects = new ArrayList<>();
        private final List<Integer> links = new ArrayList<>();
        private final List<Integer> exports = new ArrayList<>();
        private final List<Integer> nodes = new ArrayList<>();
        private Optional<Subject> input = Optional.empty();
        private Optional<Remedy> remedy = Optional.empty();

        private Draft(Code code) {
            this.code = code;
        }

        Draft about(String name) {
            subjects.add(name);
            return this;
        }

        Draft cables(List<Trench> trenches) {
            for (Trench trench : trenches.subList(0, Math.min(trenches.size(), MOST_SUBJECTS))) {
                trench.link().ifPresentOrElse(links::add, () -> exports.add(trench.from()));
                about(trench.name());
            }
            return this;
        }

        /** Turbines and substations. */
        Draft nodes(List<Integer> more) {
            for (int node : more.subList(0, Math.min(more.size(), MOST_SUBJECTS))) {
                nodes.add(node);
                about(problem.nameOf(node));
            }
            return this;
        }

        Draft from(Subject cause) {
            input = Optional.of(cause);
            return this;
        }

        Draft remedy(Optional<? extends Remedy> change) {
            remedy = change.map(Remedy.class::cast);
            return this;
        }

        void saying(String pattern, Object... arguments) {
            all.add(new Finding(
                    code,
                    Words.format(pattern, arguments),
                    subjects,
                    new Finding.Place(links, exports, nodes, input),
                    remedy,
                    Optional.ofNullable(problem.accepted().get(code))));
        }
    }
}
