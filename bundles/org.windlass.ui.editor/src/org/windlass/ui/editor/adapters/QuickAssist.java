package org.windlass.ui.editor.adapters;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.windlass.dsl.Diagnostic;
import org.windlass.dsl.ide.Snapshot;
import org.windlass.dsl.ide.Span;
import org.windlass.dsl.ide.text.Lines;
import org.windlass.ui.editor.LiveDesign;

/**
 * Offers the quick fixes for the caret's line. The editor itself offers those of markers at the caret, so this adds the
 * others, and all of them in a file outside the workspace.
 */
public final class QuickAssist implements IQuickAssistProcessor {

    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        return LiveDesign.of(context.getSourceViewer().getDocument()).stream()
                .flatMap(design -> fixes(design, context.getOffset()))
                .toArray(ICompletionProposal[]::new);
    }

    private static Stream<FixEntry> fixes(LiveDesign design, int caret) {
        Snapshot snapshot = LiveDesign.validated(design.file());
        int line = new Lines(snapshot.text()).lineOf(caret) + 1;
        List<Diagnostic> atCaret = snapshot.withFindings().stream()
                .filter(diagnostic -> new Span(diagnostic.offset(), diagnostic.length()).touches(caret))
                .toList();
        if (!atCaret.isEmpty()) {
            return design.hasMarkers()
                    ? Stream.empty()
                    : atCaret.stream().flatMap(diagnostic -> FixEntry.of(snapshot, diagnostic));
        }
        return snapshot.withFindings().stream()
                .filter(diagnostic -> diagnostic.line() == line)
                .flatMap(diagnostic -> FixEntry.of(snapshot, diagnostic));
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return false;
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return true;
    }

    @Override
    public String getErrorMessage() {
        return null;
    }
}
