package org.windlass.ui.editor.adapters;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ContentAssistEvent;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.ICompletionListener;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.windlass.dsl.ide.Span;

/**
 * Keeps a completion list that has opened by itself from taking keys that were meant for the text. Eclipse gives it Enter
 * even where the word is complete, and while it is still unseen and waiting for its proposals.
 */
public final class CompletionList extends ViewerTuning implements ICompletionListener {
    private static final Map<ITextViewer, Span> ASKED = new ConcurrentHashMap<>();

    private final Listener keys = this::beforeKey;
    private SourceViewer viewer;
    private Optional<ContentAssistant> assistant = Optional.empty();
    private Optional<ProposalAdapter> selected = Optional.empty();

    /** The selection at which the engineer asked for the list that is open, if it was asked for. For any thread. */
    static Optional<Span> askedFor(ITextViewer viewer) {
        return Optional.ofNullable(ASKED.get(viewer));
    }

    @Override
    void tune(SourceViewer configured) {
        viewer = configured;
        viewer.getContentAssistantFacade().addCompletionListener(this);
        // The list puts its listener ahead of all others, so only a filter sees a key sooner.
        Display display = viewer.getTextWidget().getDisplay();
        display.addFilter(SWT.KeyDown, keys);
        viewer.getTextWidget().addDisposeListener(event -> {
            display.removeFilter(SWT.KeyDown, keys);
            ASKED.remove(viewer);
        });
    }

    @Override
    public void assistSessionStarted(ContentAssistEvent event) {
        assistSessionEnded(event);
        if (event.assistant instanceof ContentAssistant started) {
            assistant = Optional.of(started);
            started.setShowEmptyList(true);
            started.setEmptyMessage("No choices here: type a number or a name.");
        }
        if (!event.isAutoActivated) {
            ASKED.put(viewer, new Span(viewer.getSelectedRange().x, viewer.getSelectedRange().y));
        }
    }

    @Override
    public void assistSessionEnded(ContentAssistEvent event) {
        ASKED.remove(viewer);
        selected = Optional.empty();
    }

    @Override
    public void selectionChanged(ICompletionProposal proposal, boolean smartToggle) {
        selected = proposal instanceof ProposalAdapter ours ? Optional.of(ours) : Optional.empty();
    }

    private void beforeKey(Event key) {
        if (key.widget == viewer.getTextWidget() && !ASKED.containsKey(viewer) && isForText(key.keyCode)) {
            // Yielding its place to a more urgent pop-up is the only public way to close the list.
            assistant.ifPresent(open -> open.requestWidgetToken(viewer, Integer.MAX_VALUE));
        }
    }

    private boolean isForText(int key) {
        return switch (key) {
            case SWT.CR, SWT.KEYPAD_CR, SWT.TAB ->
                selected.filter(proposal -> proposal.hasMoreToWrite(viewer.getDocument(), viewer.getSelectedRange().x))
                        .isEmpty();
            case SWT.ARROW_UP, SWT.ARROW_DOWN, SWT.PAGE_UP, SWT.PAGE_DOWN -> selected.isEmpty();
            case SWT.HOME, SWT.END -> true;
            default -> false;
        };
    }
}
