package org.windlass.ui.editor.adapters;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextViewer;
import org.eclipse.jface.text.information.IInformationProvider;
import org.eclipse.jface.text.information.IInformationProviderExtension;
import org.eclipse.jface.text.information.InformationPresenter;
import org.eclipse.ui.handlers.HandlerUtil;

/** F2: gives the focus to the hover that is showing, or else shows the one for the caret. */
public final class ShowTip extends AbstractHandler implements IInformationProvider, IInformationProviderExtension {
    private static final int MOST_COLUMNS = 144;
    private static final int MOST_LINES = 36;

    private final TextHover hover = new TextHover();
    private Optional<InformationPresenter> last = Optional.empty();

    @Override
    public Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event).getAdapter(ITextViewer.class) instanceof TextViewer viewer
                && !viewer.moveFocusToWidgetToken()) {
            last.ifPresent(InformationPresenter::uninstall);
            InformationPresenter presenter = new InformationPresenter(TipControl.FOCUSED);
            last = Optional.of(presenter);
            presenter.setSizeConstraints(MOST_COLUMNS, MOST_LINES, false, true);
            presenter.setInformationProvider(this, IDocument.DEFAULT_CONTENT_TYPE);
            presenter.install(viewer);
            presenter.showInformation();
        }
        return null;
    }

    @Override
    public IRegion getSubject(ITextViewer viewer, int offset) {
        return hover.getHoverRegion(viewer, offset);
    }

    @Override
    public Object getInformation2(ITextViewer viewer, IRegion subject) {
        return hover.getHoverInfo2(viewer, subject);
    }

    @Override
    @Deprecated
    public String getInformation(ITextViewer viewer, IRegion subject) {
        return hover.getHoverInfo(viewer, subject);
    }
}
