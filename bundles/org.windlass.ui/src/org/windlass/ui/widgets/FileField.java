package org.windlass.ui.widgets;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A row of three grid columns that asks for a file: a label, the path, and a button that browses for it. */
public final class FileField {
    private final Text text;

    /**
     * @param style {@link SWT#OPEN} or {@link SWT#SAVE}
     * @param filters patterns such as {@code *.csv;*.xlsx}, of which the first is chosen
     */
    public FileField(Composite page, String label, int style, String... filters) {
        new Label(page, SWT.NONE).setText(label);
        text = new Text(page, SWT.BORDER);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(460, SWT.DEFAULT)
                .applyTo(text);
        Button browse = new Button(page, SWT.PUSH);
        browse.setText("Browse...");
        browse.addListener(SWT.Selection, event -> {
            FileDialog dialog = new FileDialog(page.getShell(), style);
            dialog.setFilterExtensions(filters);
            path().ifPresent(file -> {
                dialog.setFilterPath(Objects.toString(file.getParent(), null));
                dialog.setFileName(Objects.toString(file.getFileName(), ""));
            });
            Optional.ofNullable(dialog.open()).ifPresent(text::setText);
        });
    }

    public Text text() {
        return text;
    }

    /** Empty unless a whole path has been given. */
    public Optional<Path> path() {
        try {
            return Optional.of(Path.of(text.getText().strip()))
                    .filter(Path::isAbsolute)
                    .map(Path::normalize);
        } catch (InvalidPathException notAPath) {
            return Optional.empty();
        }
    }

    /** A file's name or path without its extension. */
    public static String stem(String file) {
        return file.strip().replaceFirst("\\.\\w*$", "");
    }
}
