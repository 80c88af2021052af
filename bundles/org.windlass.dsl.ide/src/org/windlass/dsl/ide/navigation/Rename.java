package org.windlass.dsl.ide.navigation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.windlass.dsl.Diagnostic;
import org.windlass.dsl.Names;
import org.windlass.dsl.ide.Edit;
import org.windlass.dsl.ide.Snapshot;
import org.windlass.dsl.ide.Sources;
import org.windlass.dsl.validation.IssueCodes;
import org.windlass.model.Named;

/**
 * Renames an element in every file that names it, with quotes where the new name needs them. Results stay as current
 * and as unedited as they were.
 */
public final class Rename {

    /** Says why a rename is not made, and what to do. */
    public static final class Refusal extends Exception {
        Refusal(String message) {
            super(message);
        }
    }

    /** The edits to one file, and the text that they refer to. */
    public record FileChange(Path file, String text, List<Edit> edits) {}

    private Rename() {}

    /** The name that a rename at the caret would change. */
    public static Mention subject(Snapshot snapshot, int caret) throws Refusal {
        Mention mention = Mention.at(snapshot, caret)
                .orElseThrow(() -> new Refusal("There is nothing to rename here. Put the caret on a name."));
        if (snapshot.locate(mention.target()).isEmpty()) {
            throw new Refusal(mention.target().getName()
                    + " belongs to a built-in catalog, which cannot be changed. Declare a catalog of your own.");
        }
        return mention;
    }

    /**
     * The changes that rename the element at the caret.
     *
     * @param written the new name, with or without its quotes
     * @throws Refusal if a use might be missed, or the name cannot be used there
     */
    public static List<FileChange> plan(Sources sources, Snapshot snapshot, int caret, String written) throws Refusal {
        Named target = subject(snapshot, caret).target();
        String spelt = Names.quote(written.strip().replaceAll("^\"(.*)\"$", "$1"));
        List<Navigation.Uses> files = Navigation.references(sources, snapshot, target);
        Map<Path, String> texts = new LinkedHashMap<>();
        for (Navigation.Uses uses : files) {
            requireAllFound(uses.snapshot(), target);
            texts.put(
                    uses.snapshot().file(),
                    Edit.apply(names(uses, spelt), uses.snapshot().text()));
        }
        Sources after = sources.with(texts);
        List<FileChange> changes = new ArrayList<>();
        for (Navigation.Uses uses : files) {
            Snapshot old = uses.snapshot();
            Snapshot renamed = after.load(old.file());
            verify(sources, renamed);
            List<Edit> edits = ResultStamps.renewed(old, renamed, names(uses, spelt));
            if (!edits.isEmpty()) {
                changes.add(new FileChange(old.file(), old.text(), edits));
            }
        }
        return changes;
    }

    private static List<Edit> names(Navigation.Uses uses, String spelt) {
        return uses.mentions().stream()
                .map(mention -> new Edit(mention.span(), spelt))
                .toList();
    }

    private static void requireAllFound(Snapshot user, Named target) throws Refusal {
        Pattern oldName =
                Pattern.compile("(?<!\\w)" + Pattern.quote(target.getName().replaceAll("[\"\\\\].*", "")));
        if (user.hasSyntaxErrors() && oldName.matcher(user.text()).find()) {
            throw new Refusal(user.file().getFileName()
                    + " has a syntax error, so some uses of the name might be missed. Mend it first.");
        }
    }

    /** Lets validation judge the name, so that its rules stand in one place. */
    private static void verify(Sources sources, Snapshot renamed) throws Refusal {
        Path file = renamed.file();
        List<Diagnostic> faults = nameFaults(renamed);
        List<Diagnostic> known = faults.isEmpty() ? faults : nameFaults(sources.load(file));
        if (faults.size() > known.size()) {
            Diagnostic fault = faults.stream()
                    .filter(each -> known.stream().noneMatch(old -> old.line() == each.line()))
                    .findFirst()
                    .orElse(faults.get(0));
            throw new Refusal("Choose another name. With this one, in line " + fault.line() + " of "
                    + file.getFileName() + ", " + fault.message().replaceAll("\\. [A-Z][^.]*\\.$", "."));
        }
    }

    private static List<Diagnostic> nameFaults(Snapshot snapshot) {
        Set<String> codes = Set.of(IssueCodes.REPEATED_NAME, IssueCodes.BAD_NAME, IssueCodes.SYNTAX);
        return snapshot.ownDiagnostics().stream()
                .filter(diagnostic -> codes.contains(diagnostic.code()))
                .toList();
    }
}
