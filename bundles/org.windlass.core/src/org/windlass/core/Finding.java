package org.windlass.core;

import java.util.List;
import java.util.Optional;

/**
 * What a reviewing engineer would raise about a design that breaks no stated rule. {@link Checker#review} lists them.
 *
 * @param message the place, the figure, and what would remove it
 * @param subjects the links (as "A -> B"), nodes, cables or settings that it is about, by name, the main one first
 * @param remedy the change to the farm's settings that removes it, where there is one
 * @param accepted the farm's reason for letting it stand, if it gives one
 */
public record Finding(
        Code code,
        String message,
        List<String> subjects,
        Place place,
        Optional<Remedy> remedy,
        Optional<String> accepted) {

    /** What is raised. */
    public enum Code {
        PASSES_NODE("passesNode"),
        CABLES_TOO_CLOSE("cablesTooClose"),
        RING_OVERLOAD("ringOverload"),
        LOSSES_UNDERSTATED("lossesUnderstated"),
        UNGROUPED_CIRCUITS("ungroupedCircuits"),
        UPRATED("uprated"),
        UNUSED_SUBSTATION("unusedSubstation"),
        EXPORT_CHARGING("exportCharging"),
        IMPLAUSIBLE("implausible");

        private final String keyword;

        Code(String keyword) {
            this.keyword = keyword;
        }

        /** As the language and JSON spell it. */
        public String keyword() {
            return keyword;
        }
    }

    /**
     * Where a map or an editor marks a finding.
     *
     * @param links by their places in {@link Network#links()}, the main one first
     * @param exports the substations whose export cables are concerned, by node
     * @param input the part of the problem that it comes from, if it arises whatever the network is
     */
    public record Place(List<Integer> links, List<Integer> exports, List<Integer> nodes, Optional<Subject> input) {
        public Place {
            links = List.copyOf(links);
            exports = List.copyOf(exports);
            nodes = List.copyOf(nodes);
        }
    }

    public Finding {
        subjects = List.copyOf(subjects);
    }

    /** Whether the farm has not accepted it. */
    public boolean isOpen() {
        return accepted.isEmpty();
    }

    /** The message after its code. */
    public String label() {
        return code.keyword() + ": " + message;
    }
}
