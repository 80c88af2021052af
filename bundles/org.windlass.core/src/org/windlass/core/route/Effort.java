package org.windlass.core.route;

/** Limits a search by a count of its steps, so that where it gives up does not depend on the machine. */
final class Effort {

    private long left;

    /** A step takes about a tenth of a microsecond. */
    Effort(long steps) {
        left = steps;
    }

    static Effort unlimited() {
        return new Effort(Long.MAX_VALUE);
    }

    void spend(long steps) {
        left -= steps;
    }

    boolean spent() {
        return left <= 0;
    }
}
