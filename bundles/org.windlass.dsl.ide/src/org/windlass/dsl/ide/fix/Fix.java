package org.windlass.dsl.ide.fix;

import java.util.List;
import java.util.Optional;
import org.windlass.dsl.ide.Edit;
import org.windlass.dsl.ide.Snapshot;

/**
 * A change to one file that mends a diagnostic.
 *
 * @param elsewhere the file that the edits are for, if it is not the diagnostic's own
 */
public record Fix(String title, List<Edit> edits, Optional<Snapshot> elsewhere) {

    Fix(String title, List<Edit> edits) {
        this(title, edits, Optional.empty());
    }

    Fix(String title, Edit edit) {
        this(title, List.of(edit));
    }
}
