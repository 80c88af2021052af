package org.windlass.exchange.read.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.windlass.core.text.Table;
import org.windlass.core.text.Words;
import org.windlass.exchange.read.Hint;
import org.windlass.exchange.read.draft.CableValue;
import org.windlass.exchange.read.draft.Draft;
import org.windlass.exchange.read.draft.Labels;
import org.windlass.exchange.read.draft.Origin;
import org.windlass.exchange.read.draft.Powers;
import org.windlass.model.Cable;
import org.windlass.model.Conductor;
import org.windlass.model.PriceBasis;
import org.windlass.model.Quantity;
import org.windlass.model.units.Quantities;

/** Reads a table of cables. Each value keeps the unit in its heading. */
final class CableTable {
    /** What a column holds, and the headings that say so. */
    private enum Field {
        VOLTAGE(
                "(cable |rated |nominal )?voltage( (class|level|rating))?( in)?( k?v)?|(nenn)?spannung|kv|u ?[0o] u( um)?"),
        PRICE("(.* )?(price|cost|costs|preis|kosten|prix|precio|preco)( .*)?|[km]?(eur|usd|gbp) (per )?k?m"),
        RESISTANCE("(.* )?(resistance|widerstand)( .*)?|(r|rac|rdc)( .*)?"),
        REACTANCE("(.* )?reactance( .*)?|xl?( .*)?"),
        INDUCTANCE("(.* )?inductance( .*)?|l( .*)?"),
        CAPACITANCE("(.* )?capacitance( .*)?|c( .*)?"),
        SECTION("(.* )?(section|crosssection|csa|size|area|querschnitt)( .*)?|mm 2"),
        AMPACITY("(.* )?(ampacity|amps|current|imax|strom)( .*)?|i( max| z| n)?( a)?"),
        CAPACITY("(?!.*voltage)(.* )?(capacity|rating|turbines|power)( .*)?"),
        CONDUCTOR("conductor|(conductor )?material"),
        NAME("(cable )?(name|type|id|label|designation)|cables?|kabel|typ");

        private final Pattern heading;

        Field(String heading) {
            this.heading = Pattern.compile(heading);
        }
    }

    private static final double USUAL_HERTZ = 50;
    private static final String ABSENT = "(?i)|-|n/?a";

    /** "66", "33 kV", or U0/U (Um) as in "18/30 (36) kV". The group is the voltage between phases. */
    private static final Pattern RATING = Pattern.compile(
            "(?i)(?:[\\d.,]+ ?/ ?)?(\\d{1,7}(?:[.,]\\d{1,2})?) ?(?:k?V)? ?(?:\\([\\d.,]+ ?(?:kV)?\\))? ?(?:kV)?");

    /** No cable is rated for this many kV, so a larger number is in volts. */
    private static final double MOST_KILOVOLTS = 1200;

    private final Sheet sheet;
    private final Table.Row header;
    private final Draft draft;
    private final List<Heading> headings;
    private final Map<Field, List<Integer>> columns = new EnumMap<>(Field.class);

    private CableTable(Sheet sheet, Table.Row header, Draft draft) {
        this.sheet = sheet;
        this.header = header;
        this.draft = draft;
        headings = sheet.headings(header);
        for (int i = 0; i < headings.size(); i++) {
            int column = i;
            Stream.of(Field.values())
                    .filter(field -> field.heading
                            .matcher(headings.get(column).subject())
                            .matches())
                    .findFirst()
                    .ifPresent(field -> columns.computeIfAbsent(field, key -> new ArrayList<>())
                            .add(column));
        }
    }

    /** Empty unless a header has a rating, and a price or a section. */
    static Optional<CableTable> find(Sheet sheet, Draft draft) {
        return sheet.head().stream()
                .map(row -> new CableTable(sheet, row, draft))
                .filter(table -> table.has(Field.AMPACITY) || table.has(Field.CAPACITY))
                .filter(table -> table.has(Field.PRICE)
                        || table.has(Field.SECTION)
                        || table.has(Field.NAME)
                                && table.headings.stream()
                                        .anyMatch(heading ->
                                                heading.word("cables?|ampacity").isPresent()))
                .findFirst();
    }

    private boolean has(Field field) {
        return columns.containsKey(field);
    }

    Sheet sheet() {
        return sheet;
    }

    List<Cable> cables() {
        columns.forEach((field, rivals) -> {
            if (rivals.size() > 1 && field != Field.NAME && field != Field.VOLTAGE) {
                throw sheet.at(header)
                        .error(Words.list(rivals.stream()
                                        .map(i -> Origin.quote(headings.get(i).text()))
                                        .toList()) + " could each be the "
                                + field.name().toLowerCase(Locale.ROOT) + ". Keep one of those columns.");
            }
        });
        List<Cable> cables = new ArrayList<>();
        for (Table.Row row : sheet.body(header)) {
            if (row.cells().size() == 1 || Sheet.isTotal(row)) {
                draft.warn(sheet.at(row), "this row is no cable, and was left out.");
            } else {
                cables.add(cable(row));
            }
        }
        if (cables.isEmpty()) {
            throw sheet.at(header).error("there are no cables below this header. Add some.");
        }
        return cables;
    }

    private Cable cable(Table.Row row) {
        Cable cable = CableValue.cable("");
        columns.forEach((field, indices) -> {
            int column = indices.get(0);
            String cell = row.cell(column);
            if (field == Field.NAME) {
                cable.setName(Labels.clean(cell));
            } else if (field == Field.CONDUCTOR) {
                if (cell.matches("(?i)cu|copper|kupfer")) {
                    cable.setConductor(Conductor.COPPER);
                }
            } else if (field == Field.VOLTAGE && !cell.matches(ABSENT)) {
                setVoltage(cable, row, column);
            } else if (!cell.matches(ABSENT)) {
                set(cable, field, sheet.number(row, column), headings.get(column), sheet.at(row));
            }
        });
        if (cable.getCapacity() == null && cable.getAmpacity() == null) {
            throw sheet.at(row).error("this cable has neither a capacity nor an ampacity. Fill one in.");
        }
        if (cable.getName().isEmpty() && cable.getSection() != null) {
            cable.setName(Labels.identifier(Words.number(cable.getSection().getValue()), "C"));
        }
        return cable;
    }

    private void setVoltage(Cable cable, Table.Row row, int column) {
        String cell = row.cell(column);
        Origin origin = sheet.at(row);
        Matcher rating = RATING.matcher(cell);
        double value = 0;
        if (rating.matches()) {
            value = Double.parseDouble(rating.group(1).replace(',', '.'));
        } else if (Table.isNumber(cell)) {
            value = sheet.number(row, column);
        }
        if (value <= 0) {
            draft.warn(
                    origin,
                    Origin.quote(cell)
                            + " is not read as a voltage, so this cable serves at any. Write it like 33, 33 kV or 18/30 kV.");
            return;
        }
        boolean volts = value > MOST_KILOVOLTS
                || cell.matches("(?i).*\\d ?V")
                || headings.get(column).has("v") && !cell.matches("(?i).*kV.*");
        CableValue.VOLTAGE.set(cable, volts ? value / 1000 : value, origin);
    }

    private void set(Cable cable, Field field, double value, Heading heading, Origin origin) {
        if (value < 0) {
            throw origin.error(Origin.quote(heading.text()) + " cannot be negative. Correct it.");
        }
        switch (field) {
            case PRICE -> {
                CableValue.price(
                        cable, value, money(heading) + "/" + unit(heading, "m", "km", "ft", "kft", "mi"), origin);
                heading.word("phase|core").ifPresent(word -> cable.setPriceBasis(PriceBasis.PHASE));
            }
            case RESISTANCE -> cable.setResistance(perLength(value, heading, "ohm", "mohm", "uohm"));
            case INDUCTANCE -> cable.setInductance(perLength(value, heading, "mH", "uH", "H"));
            case CAPACITANCE -> cable.setCapacitance(perLength(value, heading, "uF", "nF", "pF", "F"));
            case REACTANCE -> {
                if (!has(Field.INDUCTANCE)) {
                    double henries =
                            perLength(value, heading, "ohm", "mohm", "uohm").si() / (2 * Math.PI * USUAL_HERTZ);
                    CableValue.INDUCTANCE.set(cable, Math.rint(henries * 1e12) / 1e6, origin);
                    draft.warn(
                            sheet.at(header), "the reactances were taken to be at 50 Hz. For 60 Hz, give inductances.");
                }
            }
            case SECTION ->
                cable.setSection(Quantities.of(value, heading.word("kcmil|mcm").isPresent() ? "kcmil" : "mm2"));
            case AMPACITY ->
                cable.setAmpacity(Quantities.of(value, heading.word("ka").isPresent() ? "kA" : "A"));
            default -> setCapacity(cable, value, heading, origin);
        }
    }

    private void setCapacity(Cable cable, double value, Heading heading, Origin origin) {
        String unit = heading.word("turbines?|wtgs?|[km]w|mva|a")
                .or(() -> draft.hints().choice(Hint.CAPACITY_UNIT, "turbines", "MW", "A"))
                .orElseThrow(() -> sheet.at(header)
                        .error(Origin.quote(heading.text()) + " could be in turbines, MW or A."
                                + " Put the unit in the heading, or settle it with --capacity-unit."))
                .toLowerCase(Locale.ROOT);
        if (unit.equals("mva")) {
            draft.warn(
                    sheet.at(header),
                    "capacities in MVA are written as MW, which holds at a power factor of 1. Lower them for another.");
        }
        switch (unit) {
            case "mw", "kw", "mva" -> CableValue.MEGAWATTS.set(cable, Powers.megawatts(value, unit), origin);
            case "a" -> CableValue.AMPACITY.set(cable, value, origin);
            default -> CableValue.TURBINES.set(cable, value, origin);
        }
    }

    private Quantity perLength(double value, Heading heading, String... units) {
        return Quantities.of(value, unit(heading, units) + "/" + unit(heading, "km", "m", "ft", "kft", "mi"));
    }

    /** The unit that the heading has, or else the first, with a warning. */
    private String unit(Heading heading, String... units) {
        if (heading.has("10+ (k?m|k?ft|mi)")) {
            throw sheet.at(header)
                    .error(Origin.quote(heading.text())
                            + " is for an unusual length. Give the values per m, km, ft or 1000 ft.");
        }
        List<String> words = heading.words();
        return Stream.of(units)
                .filter(unit -> words.contains(unit.toLowerCase(Locale.ROOT)))
                .max(Comparator.comparingInt(unit -> words.lastIndexOf(unit.toLowerCase(Locale.ROOT))))
                .orElseGet(() -> {
                    draft.warn(
                            sheet.at(header),
                            Origin.quote(heading.text()) + " lacks a unit, for which " + units[0]
                                    + " was taken. Settle it in the heading, as in 'Price (EUR/m)' or 'Resistance (ohm/km)'.");
                    return units[0];
                });
    }

    private String money(Heading heading) {
        String scale = scale(heading);
        for (String word : heading.words()) {
            String code = word.replaceFirst("^euros?$", "eur").toUpperCase(Locale.ROOT);
            if (Draft.isCurrency(code) && !code.matches("ALL|TOP")) {
                return scale + code;
            }
            if (code.matches("[KM].{3}|TEUR") && Draft.isCurrency(code.substring(1))) {
                return (code.startsWith("M") ? "M" : "k") + code.substring(1);
            }
        }
        if (draft.hints().text(Hint.CURRENCY).isEmpty()) {
            draft.warn(
                    sheet.at(header),
                    "the prices have no currency, and are written as EUR. Settle it with --currency.");
        }
        return scale + draft.currency("EUR");
    }

    /** The prefix for money in thousands or millions. An "m" is a million only before a currency per length. */
    private static String scale(Heading heading) {
        if (heading.has("millions?|mio|mill|mn|mln|m (?!per )[a-z]{3} (per )?(k?m|k?ft|mi)")) {
            return "M";
        }
        return heading.has("k|thousands?|tsd|1?000") ? "k" : "";
    }
}
