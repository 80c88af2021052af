package org.windlass.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.windlass.core.text.Words;
import org.windlass.dsl.Diagnostic;
import org.windlass.mapping.Issue;
import org.windlass.mapping.MappedLayout;
import org.windlass.model.Layout;

/** A layout, and the file that it stands in. */
record StoredLayout(DesignFile file, Layout layout) {
    /**
     * The layout that a command means: the one of that name, or else the first. Those in the file come before those in
     * the results beside it. Prints what concerns it, and ends the command where there is none or its farm has errors.
     */
    static StoredLayout find(Path path, Optional<String> name, Diagnostics diagnostics) {
        DesignFile given = DesignFile.load(path);
        diagnostics.require(given.outsideLayouts());
        List<String> names = new ArrayList<>();
        List<Path> places =
                Stream.concat(Stream.of(path), given.results().stream()).toList();
        for (Path place : places) {
            DesignFile file = place.equals(path) ? given : DesignFile.load(place);
            diagnostics.require(file.outsideLayouts());
            for (Layout layout : file.layouts()) {
                if (name.isEmpty() || name.get().equals(layout.getName())) {
                    if (name.isEmpty() && (file.layouts().size() > 1 || places.size() > (file == given ? 1 : 2))) {
                        diagnostics.note("this is layout " + layout.getName() + " in " + place
                                + ". There are others; choose one with --layout.");
                    }
                    diagnostics.print(file.within(layout));
                    return new StoredLayout(file, layout);
                }
                names.add(layout.getName());
            }
        }
        if (names.isEmpty()) {
            throw noLayout(path);
        }
        throw Failure.usage("there is no layout " + name.orElseThrow() + " in or beside " + path + ". Choose from "
                + Words.list(names) + ".");
    }

    /** Every layout in the file and in the results beside it. Ends the command where one of those files has errors. */
    static List<StoredLayout> all(DesignFile given, Diagnostics diagnostics) {
        diagnostics.require(given.outsideLayouts());
        List<DesignFile> files = Stream.concat(
                        Stream.of(given), given.results().stream().map(DesignFile::load))
                .toList();
        files.forEach(file -> diagnostics.require(file.outsideLayouts()));
        return files.stream().flatMap(StoredLayout::in).toList();
    }

    static Stream<StoredLayout> in(DesignFile file) {
        return file.layouts().stream().map(layout -> new StoredLayout(file, layout));
    }

    static Failure noLayout(Path path) {
        return Failure.error(
                path + " has no layout, and no result lies beside it. Run 'windlass optimize' on the farm first.");
    }

    boolean canBePriced() {
        return MappedLayout.of(layout).evaluation().isPresent();
    }

    /** The layout with its evaluation. Ends the command where errors keep it from being priced. */
    MappedLayout mapped() {
        MappedLayout mapped = MappedLayout.of(layout);
        if (mapped.evaluation().isEmpty()) {
            String cause = Stream.concat(
                            mapped.farm().stream().flatMap(farm -> farm.issues().stream()), mapped.issues().stream())
                    .filter(issue -> issue.kind() == Issue.Kind.FAULT)
                    .map(Issue::message)
                    .findFirst()
                    .orElseThrow();
            throw errors().isEmpty() ? Failure.error(file.path() + ": " + cause) : Failure.reported();
        }
        return mapped;
    }

    /** The messages of the errors that the file has in this layout. */
    List<String> errors() {
        return file.within(layout).stream()
                .filter(Diagnostic::isError)
                .map(Diagnostic::message)
                .toList();
    }
}
