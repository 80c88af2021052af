package org.windlass.core;

import java.util.List;
import java.util.OptionalDouble;

/**
 * The point to which every substation has an export cable.
 *
 * @param voltage of the export cables between lines, in V
 * @param cables the catalog from which they are sized
 * @param maxCircuits the most parallel circuits from one substation
 * @param trenching per metre, in place of the farm's and its zones'
 */
public record GridConnection(
        String name, Point position, double voltage, List<Cable> cables, int maxCircuits, OptionalDouble trenching) {

    public GridConnection {
        cables = List.copyOf(cables);
    }

    /** The cables that may be chosen: those that withstand the connection's voltage. */
    public List<Cable> usableCables() {
        return cables.stream()
                .filter(cable -> cable.withstands(OptionalDouble.of(voltage)))
                .toList();
    }

    public static Builder builder(String name, Point position, double voltage, List<Cable> cables) {
        return new Builder(name, position, voltage, cables);
    }

    /** Starts from the defaults. */
    public static final class Builder {
        private final String name;
        private final Point position;
        private final double voltage;
        private final List<Cable> cables;
        private int maxCircuits = 1;
        private OptionalDouble trenching = OptionalDouble.empty();

        private Builder(String name, Point position, double voltage, List<Cable> cables) {
            this.name = name;
            this.position = position;
            this.voltage = voltage;
            this.cables = cables;
        }

        public Builder maxCircuits(int value) {
            maxCircuits = value;
            return this;
        }

        public Builder trenching(double value) {
            trenching = OptionalDouble.of(value);
            return this;
        }

        public GridConnection build() {
            return new GridConnection(name, position, voltage, cables, maxCircuits, trenching);
        }
    }
}
