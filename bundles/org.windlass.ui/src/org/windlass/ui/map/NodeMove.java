package org.windlass.ui.map;

import java.util.List;
import java.util.Optional;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.texteditor.ITextEditor;
import org.windlass.core.Point;
import org.windlass.dsl.ide.Edit;
import org.windlass.dsl.ide.Snapshot;
import org.windlass.dsl.syntax.Notation;
import org.windlass.model.Node;
import org.windlass.model.Position;
import org.windlass.model.support.Coordinate;
import org.windlass.model.support.Farms;
import org.windlass.model.support.Positions;
import org.windlass.ui.editor.TextChanges;
import org.windlass.ui.shown.Exhibit;
import org.windlass.ui.workspace.Opening;

/** Rewrites the position of one turbine or substation in its editor, as one step of undo. */
final class NodeMove {
    private static final double DEGREE_STEPS = 1e6;

    private NodeMove() {}

    /** Opens the farm's file if need be. Does nothing if its text no longer has the node. */
    static void apply(IWorkbenchPage page, Exhibit exhibit, String node, Point place) {
        Optional<ITextEditor> editor = Opening.editor(page, exhibit.farmFile());
        editor.flatMap(TextChanges::editable).ifPresent(text -> {
            Snapshot snapshot = text.current();
            position(snapshot, exhibit.key().farm(), node).ifPresent(old -> {
                Edit move = new Edit(
                        snapshot.span(old).orElseThrow(), written(exhibit.farm().position(place), old));
                TextChanges.apply(text.document(), List.of(move));
                editor.get().selectAndReveal(move.span().offset(), move.text().length());
            });
        });
    }

    private static Optional<Position> position(Snapshot snapshot, String farm, String node) {
        return snapshot.design().getFarms().stream()
                .filter(found -> !snapshot.hasSyntaxErrors() && farm.equals(found.getName()))
                .flatMap(found -> Farms.nodes(found).stream())
                .filter(found -> node.equals(found.getName()))
                .findFirst()
                .map(Node::getPosition);
    }

    /** To the metre, or a millionth of a degree, in the order that the engineer uses. */
    private static String written(Position exact, Position old) {
        if (!exact.isGeographic()) {
            return Notation.position(Positions.planar(Math.round(exact.x()), Math.round(exact.y())));
        }
        Position rounded = Positions.geographic(
                Math.round(exact.y() * DEGREE_STEPS) / DEGREE_STEPS,
                Math.round(exact.x() * DEGREE_STEPS) / DEGREE_STEPS);
        if (!old.getFirst().isLatitude()) {
            Coordinate latitude = rounded.getFirst();
            rounded.setFirst(rounded.getSecond());
            rounded.setSecond(latitude);
        }
        return Notation.position(rounded);
    }
}
