package org.windlass.solver;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.windlass.dsl.DesignLoader;
import org.windlass.dsl.LoadedDesign;
import org.windlass.mapping.MappedLayout;
import org.windlass.milp.Solvers;
import org.windlass.model.Farm;

/** A folder with one farm in it, and what an engineer does there. */
record Desk(Path folder) {
    static final Solvers SOLVERS = Solvers.discover();

    /** The best layout is one string of 3 km: 1 km of Large and 2 km of Small, which cost 350,000 EUR. */
    static final String ROW = row();

    private static String row() {
        try {
            return Files.readString(Path.of(
                            System.getProperty("windlass.root"),
                            "bundles/org.windlass.solver/test/org/windlass/solver/row.windfarm"))
                    .replace("\r", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Request into(Path out, Farm farm) {
        return new Request(farm, Optional.empty(), Overrides.NONE, Optional.of(out), false);
    }

    Path file() {
        return folder.resolve("farm.windfarm");
    }

    Path result() {
        return folder.resolve("farm.best.windfarm");
    }

    Farm write(String text) throws IOException {
        Files.writeString(file(), text);
        LoadedDesign loaded = new DesignLoader().load(file());
        assertFalse(loaded.hasErrors(), loaded.diagnostics()::toString);
        return loaded.design().getFarms().get(0);
    }

    Outcome run(String text) throws IOException, StudyException {
        return run(Request.of(write(text)));
    }

    static Outcome run(Request request) throws StudyException {
        return StudyRun.prepare(request).run(SOLVERS, StudyProgress.SILENT);
    }

    static List<MappedLayout> read(Path result) {
        return new DesignLoader()
                .load(result).design().getLayouts().stream()
                        .map(MappedLayout::of)
                        .toList();
    }

    List<String> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }
}
