package org.windlass.ui.editor.adapters;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.windlass.dsl.ide.Span;
import org.windlass.dsl.ide.completion.Completion;
import org.windlass.dsl.ide.completion.Proposal;
import org.windlass.ui.editor.LiveDesign;

/** Offers the language's proposals. The editor asks for them off the UI thread. */
public final class ContentAssist implements IContentAssistProcessor {

    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        return LiveDesign.of(viewer.getDocument()).stream()
                .flatMap(design -> proposals(design, offset, CompletionList.askedFor(viewer)))
                .toArray(ICompletionProposal[]::new);
    }

    private static Stream<ProposalAdapter> proposals(LiveDesign design, int offset, Optional<Span> asked) {
        String text = design.document().get();
        int caret = Math.min(offset, text.length());
        List<Proposal> proposals = asked.filter(
                        selection -> selection.offset() == caret && selection.end() <= text.length())
                .map(selection -> Completion.askedFor(LiveDesign.sources(), design.file(), text, selection))
                .orElseGet(() -> unasked(design, text, caret));
        Set<String> complete = proposals.stream()
                .map(proposal -> proposal.snippet().text().strip())
                .collect(Collectors.toSet());
        return proposals.stream().map(proposal -> new ProposalAdapter(proposal, text.length(), caret, complete));
    }

    /** A list that opens by itself must have something to add. It may open late, when the word has already ended. */
    private static List<Proposal> unasked(LiveDesign design, String text, int caret) {
        List<Proposal> proposals = Completion.at(LiveDesign.sources(), design.file(), text, caret);
        boolean afterDigit = caret > 0 && Character.isDigit(text.charAt(caret - 1));
        return proposals.stream()
                        .anyMatch(proposal -> proposal.changes(text)
                                && (afterDigit || proposal.replaced().offset() < caret))
                ? proposals
                : List.of();
    }

    @Override
    public char[] getCompletionProposalAutoActivationCharacters() {
        return new char[] {'"'};
    }

    @Override
    public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
        return new IContextInformation[0];
    }

    @Override
    public char[] getContextInformationAutoActivationCharacters() {
        return new char[0];
    }

    @Override
    public String getErrorMessage() {
        return null;
    }

    @Override
    public IContextInformationValidator getContextInformationValidator() {
        return null;
    }
}
