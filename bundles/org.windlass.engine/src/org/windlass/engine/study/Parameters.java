package org.windlass.engine.study;

import java.util.Map;
import java.util.TreeMap;

/**
 * A method's own settings, by their keywords in the language: {@code population 100} is a number, {@code initial
 * random} a choice. Each method keeps its defaults.
 */
public record Parameters(Map<String, Double> numbers, Map<String, String> choices) {
    /** Leaves every parameter at its default. */
    public static final Parameters NONE = new Parameters(Map.of(), Map.of());

    public Parameters {
        numbers = Map.copyOf(numbers);
        choices = Map.copyOf(choices);
    }

    public Parameters with(String keyword, double number) {
        Map<String, Double> more = new TreeMap<>(numbers);
        more.put(keyword, number);
        return new Parameters(more, choices);
    }

    public Parameters with(String keyword, String choice) {
        Map<String, String> more = new TreeMap<>(choices);
        more.put(keyword, choice);
        return new Parameters(numbers, more);
    }

    public double number(String keyword, double otherwise) {
        return numbers.getOrDefault(keyword, otherwise);
    }

    public int count(String keyword, int otherwise) {
        return (int) number(keyword, otherwise);
    }

    /** Whether a paper's method is to run as printed, without our improvements. */
    public boolean asPrinted() {
        return chooses("variant", "printed");
    }

    /** Whether the study says {@code keyword choice}. */
    public boolean chooses(String keyword, String choice) {
        return choice.equals(choices.get(keyword));
    }
}
