package org.windlass.ui.editor.adapters;

import java.util.function.ToIntFunction;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IInformationControlExtension2;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.editors.text.EditorsUI;
import org.windlass.dsl.ide.help.Explanation;
import org.windlass.ui.editor.Editors;

/** Shows a tip, wrapped: each problem over links to its fixes, then a title in bold, figures in two columns, and sentences. */
final class TipControl extends AbstractInformationControl implements IInformationControlExtension2 {
    static final IInformationControlCreator HOVERING =
            parent -> new TipControl(parent, EditorsUI.getTooltipAffordanceString());
    static final IInformationControlCreator FOCUSED = TipControl::new;

    private static final int WIDEST_IN_CHARACTERS = 72;
    private static final int MARGIN = 8;

    private StyledText text;

    private TipControl(Shell parent, String status) {
        super(parent, status);
        create();
    }

    private TipControl(Shell parent) {
        super(parent, true);
        create();
    }

    @Override
    protected void createContent(Composite parent) {
        Composite frame = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(frame);
        text = new StyledText(frame, SWT.READ_ONLY | SWT.WRAP | (isResizable() ? SWT.V_SCROLL : SWT.NONE));
        text.setAlwaysShowScrollBars(false);
        text.setCaret(null);
        text.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
        text.setLineSpacing(1);
        text.setFont(JFaceResources.getDialogFont());
        text.setForeground(parent.getForeground());
        text.setBackground(parent.getBackground());
        text.setLayoutData(new GridData(SWT.FILL, SWT.FILL, true, true));
        text.addListener(SWT.MouseUp, this::follow);
    }

    @Override
    public void setInput(Object input) {
        text.setText("");
        if (input instanceof Tip tip) {
            tip.problems().forEach(this::add);
            tip.explanation().ifPresent(this::add);
        } else if (input instanceof String messages) {
            addParagraph(messages);
        }
        int widest =
                measured(gc -> (int) (WIDEST_IN_CHARACTERS * gc.getFontMetrics().getAverageCharacterWidth()));
        ((GridData) text.getLayoutData()).widthHint = Math.min(widest, text.computeSize(SWT.DEFAULT, SWT.DEFAULT).x);
    }

    private void add(Tip.Problem problem) {
        addParagraph(problem.message());
        for (Tip.Remedy remedy : problem.remedies()) {
            text.append("\n");
            StyleRange link = new StyleRange(text.getCharCount(), remedy.label().length(), null, null);
            link.foreground = JFaceColors.getHyperlinkText(text.getDisplay());
            link.underline = true;
            link.underlineStyle = SWT.UNDERLINE_LINK;
            link.data = remedy;
            text.append(remedy.label());
            text.setStyleRange(link);
        }
    }

    private void add(Explanation explanation) {
        addParagraph(explanation.title());
        int title = explanation.title().length();
        text.setStyleRange(new StyleRange(text.getCharCount() - title, title, null, null, SWT.BOLD));
        explanation.facts().forEach(fact -> text.append("\n" + fact.label() + "\t" + fact.value()));
        explanation.paragraphs().forEach(this::addParagraph);
        int labels = measured(gc -> explanation.facts().stream()
                .mapToInt(fact -> gc.textExtent(fact.label()).x)
                .max()
                .orElse(0));
        text.setTabStops(new int[] {labels + 2 * MARGIN});
    }

    private void addParagraph(String paragraph) {
        text.append(text.getCharCount() == 0 ? paragraph : "\n\n" + paragraph);
    }

    private int measured(ToIntFunction<GC> measurement) {
        GC gc = new GC(text);
        try {
            return measurement.applyAsInt(gc);
        } finally {
            gc.dispose();
        }
    }

    private void follow(Event click) {
        int offset = text.getOffsetAtPoint(new Point(click.x, click.y));
        StyleRange style = offset < 0 || offset >= text.getCharCount() ? null : text.getStyleRangeAtOffset(offset);
        if (click.button == 1 && style != null && style.data instanceof Tip.Remedy remedy) {
            dispose();
            Editors.later(remedy.action());
        }
    }

    @Override
    public boolean hasContents() {
        return text.getCharCount() > 0;
    }

    @Override
    public Point computeSizeHint() {
        return getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
    }

    /**
     * The editor's limit of a few lines would cut off the reasons, which come last. It stays beside the completion list,
     * where the editor makes the window as large as the limit.
     */
    @Override
    public Point computeSizeConstraints(int widthInChars, int heightInChars) {
        return isResizable()
                ? super.computeSizeConstraints(widthInChars, heightInChars)
                : super.computeSizeConstraints(2 * WIDEST_IN_CHARACTERS, WIDEST_IN_CHARACTERS / 2);
    }

    @Override
    public void setFocus() {
        text.setFocus();
    }

    @Override
    public IInformationControlCreator getInformationPresenterControlCreator() {
        return FOCUSED;
    }
}
