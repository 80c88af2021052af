package org.windlass.exchange.read.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.windlass.core.text.Table;
import org.windlass.core.text.Words;
import org.windlass.exchange.read.Hint;
import org.windlass.exchange.read.draft.Angle;
import org.windlass.exchange.read.draft.Draft;
import org.windlass.exchange.read.draft.Origin;
import org.windlass.exchange.read.draft.Place;
import org.windlass.exchange.read.draft.Systems;

/** Reads the position in each row of a turbine list. */
final class PositionCells {
    private static final Pattern EPSG = Pattern.compile("(?i)EPSG[: _-]*(\\d{4,6})");

    /** Every UTM easting is above this, and any smaller number under a bare "Zone" is more likely a part of the site. */
    private static final double LEAST_EASTING = 100_000;

    private final Sheet sheet;
    private final Columns columns;
    private final Draft draft;
    private final boolean geographic;
    private final Column east;
    private final Column north;
    private final int system;

    PositionCells(Sheet sheet, Columns columns, Draft draft) {
        this.sheet = sheet;
        this.columns = columns;
        this.draft = draft;
        boolean projected = columns.has(Column.X) && columns.has(Column.Y);
        boolean angles = columns.has(Column.LAT) && columns.has(Column.LON);
        boolean wanted = Systems.hinted(draft.hints())
                .filter(code -> code != Place.WGS84)
                .isPresent();
        geographic = angles && !(projected && wanted);
        if (geographic && projected) {
            draft.warn(
                    sheet.origin(),
                    "of the two sets of positions, latitude and longitude were read. For x and y, give --crs.");
        }
        east = geographic ? Column.LON : projected ? Column.X : Column.POSITION;
        north = geographic ? Column.LAT : projected ? Column.Y : Column.POSITION;
        Stream.of(east, north, Column.POWER).forEach(column -> columns.requireOne(column, sheet));
        system = geographic ? Place.WGS84 : statedSystem();
    }

    /** An EPSG code in the title or the header. */
    private int statedSystem() {
        int first = columns.rows().isEmpty() ? 0 : columns.rows().get(0).number();
        List<String> codes = sheet.head().stream()
                .filter(row -> row.number() < first)
                .flatMap(row -> EPSG.matcher(String.join(" ", row.cells())).results())
                .map(code -> code.group(1))
                .distinct()
                .toList();
        if (codes.isEmpty() || draft.hints().text(Hint.CRS).isPresent()) {
            return Place.UNSTATED;
        }
        if (codes.size() > 1) {
            throw sheet.origin().error("the heading names EPSG " + Words.list(codes) + ". Choose one with --crs.");
        }
        draft.warn(
                sheet.origin(),
                "the positions were taken to be in EPSG:" + codes.get(0)
                        + ", which the heading names. Settle it with --crs.");
        return Integer.parseInt(codes.get(0));
    }

    boolean isEmpty(Table.Row row) {
        return columns.cell(row, east).isEmpty() && columns.cell(row, north).isEmpty();
    }

    Place read(Table.Row row) {
        Origin origin = sheet.at(row);
        String x = columns.cell(row, east);
        String y = columns.cell(row, north);
        if (east == Column.POSITION) {
            return Angle.pair(x, origin)
                    .orElseThrow(() -> origin.error(Origin.quote(x)
                            + " is not a position. Write it with hemisphere letters, like 54.08 N, 3.41 W."));
        }
        if (geographic
                || Stream.of(x, y)
                        .allMatch(cell ->
                                !Table.isNumber(cell) && Angle.parse(cell).isPresent())) {
            return angles(angle(x, origin), angle(y, origin), origin);
        }
        double easting = metres(row, east);
        double northing = metres(row, north);
        return new Place(easting, northing, system(row, easting, northing), origin);
    }

    private Place angles(Angle x, Angle y, Origin origin) {
        if (x.completes(y)) {
            return x.with(y, origin);
        }
        if (x.isLatitude() || y.isLongitude()) {
            throw origin.error("the hemisphere letters do not make one latitude and one longitude. Correct them.");
        }
        return new Place(signed(x, east, "w|west", origin), signed(y, north, "s|south", origin), system, origin);
    }

    /** A heading such as "Longitude (°W)" turns the sign. */
    private double signed(Angle angle, Column column, String negative, Origin origin) {
        Heading heading = columns.heading(column);
        boolean turned = angle.hemisphere().isEmpty()
                && heading.word(negative).isPresent()
                && heading.word("n|north|e|east|d|m|dms").isEmpty();
        if (turned && angle.degrees() < 0) {
            throw origin.error("a negative angle under " + Origin.quote(heading.text()) + " could be on either side."
                    + " Remove the letter from the heading, or the signs from the values.");
        }
        return turned ? -angle.degrees() : angle.degrees();
    }

    private static Angle angle(String cell, Origin origin) {
        if (cell.matches("-?\\d([.,]\\d+)?[eE][-+]\\d\\d?")) {
            return new Angle(Double.parseDouble(cell.replace(',', '.')), "");
        }
        return Angle.parse(cell)
                .orElseThrow(
                        () -> origin.error(
                                Origin.quote(cell) + " is not a latitude or longitude."
                                        + " Write it like -3.4112 or 3°24'40.3\"W. If the columns hold metres, say so with --columns."));
    }

    private double metres(Table.Row row, Column column) {
        double value = sheet.number(row, columns.index(column));
        Optional<String> unit = columns.heading(column).word("km|ft|usft|ftus");
        boolean referenced = Systems.hinted(draft.hints()).orElse(system) > 0 || columns.has(Column.CRS);
        if (unit.isEmpty()) {
            return value;
        }
        if (referenced && !unit.get().equals("km")) {
            draft.warn(
                    sheet.origin(),
                    "the positions were taken in the unit of their coordinate system. Check that it is one in feet.");
            return value;
        }
        boolean survey = columns.heading(column).word("us|usft|ftus").isPresent();
        double foot = survey ? 1200.0 / 3937 : 0.3048;
        return Math.rint(value * (unit.get().equals("km") ? 1000 : foot) * 1e6) / 1e6;
    }

    private int system(Table.Row row, double easting, double northing) {
        Origin origin = sheet.at(row);
        if (columns.has(Column.CRS)) {
            String code = columns.cell(row, Column.CRS);
            return Systems.code(code)
                    .orElseThrow(
                            () -> origin.error(Origin.quote(code) + " is not an EPSG code. Write one, like 25831."));
        }
        if (!columns.has(Column.ZONE)) {
            return system;
        }
        String zone = columns.cell(row, Column.ZONE);
        if (columns.heading(Column.ZONE).subject().equals("zone") && !holdsUtmZones(easting)) {
            draft.warn(
                    sheet.origin(),
                    "the column 'Zone' was not read as UTM zones. If it holds those, head it 'UTM zone'.");
            return system;
        }
        return Systems.utm(zone, northing, origin, draft);
    }

    private boolean holdsUtmZones(double easting) {
        String first = columns.rows().stream()
                .filter(row -> !isEmpty(row))
                .findFirst()
                .map(row -> columns.cell(row, Column.ZONE))
                .orElse("");
        return easting > LEAST_EASTING && first.matches("(?i)(utm ?)?\\d\\d ?([C-X]|north|south)?");
    }
}
