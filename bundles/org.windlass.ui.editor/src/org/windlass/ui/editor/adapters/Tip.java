package org.windlass.ui.editor.adapters;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.AnnotationPreference;
import org.eclipse.ui.texteditor.SimpleMarkerAnnotation;
import org.windlass.dsl.ide.help.Explanation;
import org.windlass.dsl.ide.help.Hovers;
import org.windlass.ui.editor.LiveDesign;

/** What a hover says about a place in the text: the problems that are marked there, then what the language explains. */
record Tip(List<Problem> problems, Optional<Explanation> explanation) {

    record Problem(String message, List<Remedy> remedies) {}

    record Remedy(String label, Runnable action) {}

    static Tip of(Explanation explanation) {
        return new Tip(List.of(), Optional.of(explanation));
    }

    /** Empty if there is nothing to say. */
    static Optional<Tip> at(ISourceViewer viewer, IRegion token) {
        Tip tip = new Tip(
                marks(viewer, token, AnnotationPreference::getTextPreferenceKey).stream()
                        .map(mark -> new Problem(mark.getText(), remedies(mark)))
                        .toList(),
                LiveDesign.of(viewer.getDocument())
                        .flatMap(design -> Hovers.at(LiveDesign.sources(), design.current(), token.getOffset()))
                        .map(Hovers.Hover::explanation));
        return tip.problems.isEmpty() && tip.explanation.isEmpty() ? Optional.empty() : Optional.of(tip);
    }

    String plainText() {
        return String.join(
                "\n\n",
                Stream.concat(problems.stream().map(Problem::message), explanation.map(Explanation::plainText).stream())
                        .toList());
    }

    /** @param shownBy gives the preference that says whether a kind of mark is drawn in the place in question */
    static List<Annotation> marks(ISourceViewer viewer, IRegion text, Function<AnnotationPreference, String> shownBy) {
        List<Annotation> marks = new ArrayList<>();
        IAnnotationModel model = viewer.getAnnotationModel();
        if (model != null) {
            model.getAnnotationIterator().forEachRemaining(annotation -> {
                Position place = model.getPosition(annotation);
                if (place != null
                        && place.overlapsWith(text.getOffset(), text.getLength())
                        && isShown(annotation, shownBy)) {
                    marks.add(annotation);
                }
            });
        }
        return marks;
    }

    private static boolean isShown(Annotation annotation, Function<AnnotationPreference, String> shownBy) {
        return annotation.getText() != null
                && Optional.ofNullable(EditorsUI.getAnnotationPreferenceLookup().getAnnotationPreference(annotation))
                        .map(shownBy)
                        .filter(EditorsUI.getPreferenceStore()::getBoolean)
                        .isPresent();
    }

    private static List<Remedy> remedies(Annotation annotation) {
        if (!(annotation instanceof SimpleMarkerAnnotation marked)) {
            return List.of();
        }
        return Stream.of(IDE.getMarkerHelpRegistry().getResolutions(marked.getMarker()))
                .map(fix -> new Remedy(fix.getLabel(), () -> fix.run(marked.getMarker())))
                .toList();
    }
}
