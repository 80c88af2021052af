package org.windlass.core;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lists of EPSG codes, as the tables of this package write them. */
final class EpsgCodes {
    private EpsgCodes() {}

    /** Reads codes and ranges of them, such as {@code 2062 3973-3975}. */
    static Set<Integer> of(String list) {
        return Stream.of(list.split("\\s+"))
                .map(range -> range.split("-"))
                .flatMapToInt(ends ->
                        IntStream.rangeClosed(Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1])))
                .boxed()
                .collect(Collectors.toUnmodifiableSet());
    }
}
