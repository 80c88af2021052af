package org.windlass.ui.shown;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWindowListener;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.windlass.dsl.ide.Snapshot;
import org.windlass.mapping.SourceFile;
import org.windlass.ui.editor.Editors;
import org.windlass.ui.editor.LiveDesign;

/** Tells the current design which editor to follow, and when its text or a result file has changed. */
final class EditorTracker implements IPartListener2 {
    private final CurrentDesign design;
    private final LinkedSelection selection;
    private final Consumer<Snapshot> onFollowedText;
    private final Consumer<Snapshot> onFrontText = snapshot -> consider();
    private final ISelectionListener onCaret = this::caretMoved;
    private Optional<Open> followed = Optional.empty();
    private Optional<Open> front = Optional.empty();

    private record Open(IWorkbenchPart part, LiveDesign text) {}

    EditorTracker(CurrentDesign design, LinkedSelection selection) {
        this.design = design;
        this.selection = selection;
        onFollowedText = design::read;
    }

    void start() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        Stream.of(workbench.getWorkbenchWindows()).forEach(this::watch);
        workbench.addWindowListener(new IWindowListener() {
            @Override
            public void windowOpened(IWorkbenchWindow window) {
                watch(window);
            }

            @Override
            public void windowActivated(IWorkbenchWindow window) {
                watch(window);
                readAgain();
            }

            @Override
            public void windowDeactivated(IWorkbenchWindow window) {}

            @Override
            public void windowClosed(IWorkbenchWindow window) {}
        });
        ResourcesPlugin.getWorkspace()
                .addResourceChangeListener(
                        event -> {
                            if (touchesDesigns(event.getDelta())) {
                                Editors.later(this::readAgain);
                            }
                        },
                        IResourceChangeEvent.POST_CHANGE);
    }

    Optional<ITextEditor> followed() {
        return followed.flatMap(open -> Editors.textEditor(open.part()));
    }

    void readAgain() {
        followed.flatMap(open -> open.text().latest()).ifPresent(design::read);
    }

    @Override
    public void partActivated(IWorkbenchPartReference reference) {
        bringToFront(reference.getPage().getActiveEditor());
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference reference) {
        bringToFront(reference.getPart(false));
    }

    @Override
    public void partInputChanged(IWorkbenchPartReference reference) {
        partClosed(reference);
    }

    @Override
    public void partClosed(IWorkbenchPartReference reference) {
        IWorkbenchPart part = reference.getPart(false);
        if (part instanceof IEditorPart) {
            LiveDesign.of(part).ifPresent(text -> design.forget(text.file()));
            if (front.filter(open -> open.part() == part).isPresent()) {
                front.get().text().removeListener(onFrontText);
                front = Optional.empty();
            }
            if (followed.filter(open -> open.part() == part).isPresent()) {
                design.forget(followed.get().text().file());
                follow(Optional.empty());
            }
            Editors.later(() -> bringToFront(reference.getPage().getActiveEditor()));
        }
    }

    private void watch(IWorkbenchWindow window) {
        window.getPartService().addPartListener(this);
        window.getSelectionService().addPostSelectionListener(onCaret);
        Optional.ofNullable(window.getActivePage()).ifPresent(page -> bringToFront(page.getActiveEditor()));
    }

    private void bringToFront(IWorkbenchPart part) {
        Optional<Open> open = Optional.ofNullable(part)
                .filter(IEditorPart.class::isInstance)
                .flatMap(LiveDesign::of)
                .map(text -> new Open(part, text));
        if (open.isPresent() && !open.equals(front)) {
            front.ifPresent(old -> old.text().removeListener(onFrontText));
            front = open;
            open.get().text().addListener(onFrontText);
        }
        consider();
    }

    /** A file of catalogs alone has nothing to show, so the farm stays in view while its cables are edited. */
    private void consider() {
        boolean worthShowing = front.flatMap(open -> open.text().latest())
                .map(Snapshot::design)
                .filter(found -> found.getCatalogs().isEmpty()
                        || !found.getFarms().isEmpty()
                        || !found.getLayouts().isEmpty())
                .isPresent();
        if (front.isPresent() && !front.equals(followed) && (worthShowing || followed.isEmpty())) {
            follow(front);
        }
    }

    private void follow(Optional<Open> open) {
        followed.ifPresent(old -> old.text().removeListener(onFollowedText));
        followed = open;
        open.ifPresent(now -> now.text().addListener(onFollowedText));
        design.turnTo(open.map(now -> now.text().file()));
        readAgain();
    }

    /** Only a caret that the engineer moves counts: a selection on the map moves it too. */
    private void caretMoved(IWorkbenchPart part, ISelection moved) {
        if (moved instanceof ITextSelection caret
                && part != null
                && part.getSite().getPage().getActivePart() == part) {
            followed.filter(open -> open.part() == part)
                    .flatMap(open -> open.text().latest().filter(open.text()::isCurrent))
                    .ifPresent(snapshot -> selection.caretAt(snapshot, caret.getOffset()));
        }
    }

    private static boolean touchesDesigns(IResourceDelta delta) {
        if (delta.getResource() instanceof IFile file) {
            boolean changed =
                    delta.getKind() != IResourceDelta.CHANGED || (delta.getFlags() & IResourceDelta.CONTENT) != 0;
            return changed && SourceFile.isDesign(file.getName());
        }
        return Stream.of(delta.getAffectedChildren()).anyMatch(EditorTracker::touchesDesigns);
    }
}
