package org.windlass.ui.compare;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.windlass.dsl.ide.Snapshot;
import org.windlass.ui.editor.LiveDesign;
import org.windlass.ui.shown.Exhibit;
import org.windlass.ui.shown.Reading;
import org.windlass.ui.workspace.LocalHistory;
import org.windlass.ui.workspace.LocalHistory.Version;

/**
 * A layout that can be compared: a present one, or an earlier version from the local history.
 *
 * @param id the same for as long as it is the same layout
 * @param origin the file that brought it into the list: its own, or that of its farm
 * @param earlier the text of the file as it was then
 */
record Candidate(
        String id, String label, Path file, Path origin, Optional<Exhibit> present, Optional<Version> earlier) {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT).withZone(ZoneId.systemDefault());

    static Candidate of(Exhibit exhibit) {
        return of(exhibit, exhibit.label(), exhibit.key().file());
    }

    /** A layout of a file that the engineer has added, or a result of its farm. */
    static Candidate added(Exhibit exhibit, Path origin) {
        return of(exhibit, exhibit.label() + " in " + exhibit.key().file().getFileName(), origin);
    }

    private static Candidate of(Exhibit exhibit, String label, Path origin) {
        return new Candidate(
                exhibit.key().toString(), label, exhibit.key().file(), origin, Optional.of(exhibit), Optional.empty());
    }

    /** The earlier versions of a result file, which are read only when one is chosen. */
    static List<Candidate> historyOf(Path file, String study, String presentText) {
        return LocalHistory.versions(file).stream()
                .filter(version -> !version.text().equals(presentText))
                .map(version -> new Candidate(
                        file + "@" + version.saved(),
                        study + " of " + TIME.format(version.saved()),
                        file,
                        file,
                        Optional.empty(),
                        Optional.of(version)))
                .toList();
    }

    /**
     * An earlier version is read against the farm as it is now.
     *
     * @param layout the name to look for in a version that has several layouts
     */
    Optional<Exhibit> resolve(String layout) {
        return present.or(() -> {
            Snapshot version =
                    LiveDesign.sources().load(file, earlier.orElseThrow().text());
            List<Exhibit> layouts = Reading.whyUnread(version).isEmpty() ? Reading.layouts(version) : List.of();
            return layouts.stream()
                    .filter(exhibit -> exhibit.key().layout().equals(layout))
                    .findFirst()
                    .or(() -> layouts.stream().findFirst());
        });
    }
}
