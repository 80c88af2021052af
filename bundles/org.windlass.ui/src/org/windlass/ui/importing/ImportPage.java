package org.windlass.ui.importing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.windlass.core.text.AtomicFile;
import org.windlass.exchange.read.Hint;
import org.windlass.exchange.read.Hints;
import org.windlass.exchange.read.Importer;
import org.windlass.mapping.SourceFile;
import org.windlass.ui.widgets.Background;
import org.windlass.ui.widgets.FileField;
import org.windlass.ui.workspace.LocalHistory;

/** Asks for the files and hints, and previews the import as they are typed. */
final class ImportPage extends WizardPage {
    private static final String ENDING = "." + SourceFile.EXTENSION;

    private final Background background = new Background("Previewing the import");
    private FileField source;
    private FileField cables;
    private FileField target;
    private Button replace;
    private Button keepErrors;
    private HintFields hints;
    private PreviewPane pane;
    private String suggestedTarget = "";
    private Optional<Preview> preview = Optional.empty();

    ImportPage() {
        super("import", "Wind Farm", null);
        setDescription("Choose a spreadsheet, a GIS file, or a file of windIO or OptiWindNet.");
        setPageComplete(false);
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).applyTo(page);
        source = new FileField(page, "&Source:", SWT.OPEN, "*." + String.join(";*.", Importer.EXTENSIONS), "*");
        cables = new FileField(page, "&Cables:", SWT.OPEN, "*.windfarm;*.cbl;*.csv;*.xlsx", "*");
        cables.text().setMessage("where the source has none (--cables)");
        target = new FileField(page, "&Design:", SWT.SAVE, "*" + ENDING);
        hints = new HintFields(page, this::refresh);
        pane = new PreviewPane(page);
        Composite choices = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(choices);
        GridDataFactory.fillDefaults().span(3, 1).applyTo(choices);
        replace = checkBox(choices, "&Replace the design if it exists");
        keepErrors = checkBox(choices, "&Write it even if the farm has errors");
        source.text().addListener(SWT.Modify, event -> suggestTarget());
        Stream.of(source, cables, target).forEach(field -> field.text().addListener(SWT.Modify, event -> refresh()));
        page.addListener(SWT.Dispose, event -> background.cancel());
        setControl(page);
    }

    private Button checkBox(Composite parent, String label) {
        Button box = new Button(parent, SWT.CHECK);
        box.setText(label);
        box.addListener(SWT.Selection, event -> judge());
        return box;
    }

    /** Beside the source, until the engineer chooses another place. */
    private void suggestTarget() {
        if (target.text().getText().equals(suggestedTarget)) {
            String name = source.text().getText().strip();
            suggestedTarget = name.isEmpty() ? "" : FileField.stem(name) + ENDING;
            target.text().setText(suggestedTarget);
        }
    }

    private void refresh() {
        preview = Optional.empty();
        background.cancel();
        setPageComplete(false);
        Optional<Path> from = source.path();
        Optional<Path> to = target.path().filter(file -> SourceFile.isDesign(file.toString()));
        if (from.isEmpty() || to.isEmpty()) {
            pane.show(preview);
            setErrorMessage(
                    from.isEmpty()
                            ? "Give the whole path of the source."
                            : "Give the whole path of a .windfarm file as the design.");
            return;
        }
        Hints given = hints.hints().with(Hint.CABLES, cables.text().getText());
        background.submit(() -> Preview.of(from.get(), to.get(), given), found -> {
            preview = Optional.of(found);
            pane.show(preview);
            judge();
        });
    }

    private void judge() {
        preview.ifPresent(shown -> {
            Optional<String> obstacle = shown.obstacle()
                    .filter(error -> shown.text().isEmpty() || !keepErrors.getSelection())
                    .or(() -> wouldOverwrite()
                            ? Optional.of(target().getFileName()
                                    + " exists already. Choose another name, or have it replaced.")
                            : Optional.empty());
            setErrorMessage(obstacle.orElse(null));
            setMessage("Found " + shown.summary() + ".", shown.messages().isEmpty() ? NONE : WARNING);
            setPageComplete(obstacle.isEmpty());
        });
    }

    private boolean wouldOverwrite() {
        return Files.exists(target()) && !replace.getSelection();
    }

    Path target() {
        return target.path().orElseThrow();
    }

    /** Writes the text that was previewed, or says why not. */
    boolean write() {
        judge();
        if (!isPageComplete()) {
            return false;
        }
        try {
            LocalHistory.keep(target());
            AtomicFile.write(target(), preview.orElseThrow().text());
            return true;
        } catch (IOException e) {
            setErrorMessage(e.getMessage());
            return false;
        }
    }
}
