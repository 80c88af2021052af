package org.windlass.exchange.read.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.windlass.core.text.InputException;
import org.windlass.core.text.Table;
import org.windlass.core.text.Words;
import org.windlass.exchange.read.Hint;
import org.windlass.exchange.read.Hints;
import org.windlass.exchange.read.draft.Labels;
import org.windlass.exchange.read.draft.Origin;
import org.windlass.exchange.read.draft.SourceFiles;

/** A CSV file or one sheet of a workbook. */
record Sheet(String name, Table table, Origin origin) {
    private static final int MOST_ROWS = 100_000;
    private static final int MOST_CELLS = 1_000_000;

    /** A header stands among the first rows. */
    private static final int HEAD = 100;

    static List<Sheet> read(Path file, Hints hints) {
        List<Sheet> sheets = SourceFiles.extension(file).startsWith("xls") ? Workbook.read(file) : List.of(csv(file));
        return hints.choice(Hint.DECIMAL, "point", "comma")
                .map(mark -> sheets.stream()
                        .map(sheet -> new Sheet(
                                sheet.name,
                                sheet.table.withDecimalMark(mark.equals("point") ? '.' : ','),
                                sheet.origin))
                        .toList())
                .orElse(sheets);
    }

    private static Sheet csv(Path file) {
        Origin origin = Origin.of(file);
        String text = SourceFiles.text(file).replace("\u001A", "");
        requireSize(
                text.lines().count(),
                text.chars().filter(c -> ",;\t| ".indexOf(c) >= 0).count(),
                origin);
        try {
            return new Sheet("", Table.parse(text), origin);
        } catch (InputException e) {
            throw origin.error(e);
        }
    }

    static void requireSize(long rows, long cells, Origin origin) {
        if (rows > MOST_ROWS || cells > MOST_CELLS) {
            throw origin.error(Words.format(
                    "tables are limited to %,d rows and %,d cells. Keep only the farm in the file.",
                    MOST_ROWS, MOST_CELLS));
        }
    }

    /** Whether a row sums up the others, as its first word says. */
    static boolean isTotal(Table.Row row) {
        return row.cells().stream()
                .filter(cell -> !cell.isEmpty())
                .limit(1)
                .anyMatch(cell -> cell.matches("(?i)(grand |sub)?(totals?|sum|summe|gesamt|average|mean):?"));
    }

    List<Table.Row> head() {
        return table.rows().stream().limit(HEAD).toList();
    }

    Origin at(Table.Row row) {
        return origin.at(row.number());
    }

    double number(Table.Row row, int column) {
        try {
            return table.number(row, column);
        } catch (InputException e) {
            boolean ambiguous = table.isAmbiguous(row, column);
            throw at(row).error(Labels.clean(e.getMessage())
                    + (ambiguous ? " Or settle it with --decimal point or --decimal comma." : ""));
        }
    }

    /** The headings of a header row, with the units of the row below it if that holds nothing else. */
    List<Heading> headings(Table.Row header) {
        Table.Row units = unitsBelow(header).orElse(new Table.Row(0, List.of()));
        return IntStream.range(0, header.cells().size())
                .mapToObj(column -> Heading.of(header.cell(column), units.cell(column)))
                .toList();
    }

    private Optional<Table.Row> unitsBelow(Table.Row header) {
        return table.firstRow(row -> row.number() > header.number())
                .filter(row -> row.cells().stream().allMatch(Heading::isUnit));
    }

    /** The rows below a header, without its units and its repetitions. */
    List<Table.Row> body(Table.Row header) {
        return table.rowsBelow(unitsBelow(header).orElse(header)).stream()
                .filter(row -> !row.cells().equals(header.cells()))
                .toList();
    }
}
