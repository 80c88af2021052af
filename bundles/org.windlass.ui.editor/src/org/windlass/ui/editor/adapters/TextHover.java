package org.windlass.ui.editor.adapters;

import java.util.Optional;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.SourceViewer;
import org.windlass.dsl.ide.text.Tokens;

/**
 * Shows problems and the language's hovers. It takes the place of the Generic Editor's hover, which cuts off a long
 * message. The editor asks for the content off the UI thread.
 */
public final class TextHover extends ViewerTuning implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {

    @Override
    void tune(SourceViewer configured) {
        configured.setTextHover(this, IDocument.DEFAULT_CONTENT_TYPE);
    }

    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        try {
            IRegion line = viewer.getDocument().getLineInformationOfOffset(offset);
            return Tokens.of(viewer.getDocument().get(line.getOffset(), line.getLength())).stream()
                    .map(token -> new Region(
                            line.getOffset() + token.offset(), token.text().length()))
                    .filter(token -> token.getOffset() <= offset && offset < token.getOffset() + token.getLength())
                    .findFirst()
                    .orElse(new Region(offset, 0));
        } catch (BadLocationException pastTheEnd) {
            return null;
        }
    }

    @Override
    public Object getHoverInfo2(ITextViewer viewer, IRegion region) {
        return tip(viewer, region).orElse(null);
    }

    @Override
    @Deprecated
    public String getHoverInfo(ITextViewer viewer, IRegion region) {
        return tip(viewer, region).map(Tip::plainText).orElse(null);
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return TipControl.HOVERING;
    }

    private static Optional<Tip> tip(ITextViewer viewer, IRegion region) {
        return viewer instanceof ISourceViewer source ? Tip.at(source, region) : Optional.empty();
    }
}
