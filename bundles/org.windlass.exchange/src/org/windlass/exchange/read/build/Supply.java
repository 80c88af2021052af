package org.windlass.exchange.read.build;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.windlass.exchange.read.draft.Labels;
import org.windlass.exchange.read.draft.SourceFiles;
import org.windlass.model.Cable;
import org.windlass.model.Catalog;

/**
 * Cables that the user supplies.
 *
 * @param path what the design must import to see the catalogs; empty if they go into the design itself
 */
public record Supply(List<Catalog> catalogs, Optional<String> path) {
    /** The cables of a table. */
    public static Supply of(Path file, List<Cable> cables) {
        Catalog catalog = Catalogs.of("Cables", cables);
        catalog.setComment("From " + Labels.clean(SourceFiles.name(file)) + ".");
        return new Supply(List.of(catalog), Optional.empty());
    }
}
