package org.windlass.dsl.ide;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.resource.XtextResource;
import org.windlass.dsl.Diagnostic;
import org.windlass.dsl.LoadedDesign;
import org.windlass.mapping.MappedFarm;
import org.windlass.mapping.MappedLayout;
import org.windlass.mapping.SourceFile;
import org.windlass.model.Design;
import org.windlass.model.Farm;
import org.windlass.model.Import;
import org.windlass.model.Layout;
import org.windlass.model.Link;
import org.windlass.model.Named;
import org.windlass.model.NodePair;
import org.windlass.model.Position;
import org.windlass.model.Quantity;
import org.windlass.model.WindlassPackage.Literals;
import org.windlass.model.support.Farms;

/**
 * One state of a file: its text, the model read from it, and what is wrong with it. It never changes, and nobody may
 * change its model. One that was {@linkplain Sources#load(Path) loaded} can be read from any thread.
 */
public final class Snapshot {
    private final Path file;
    private final String text;
    private final LoadedDesign loaded;
    private final Map<Farm, MappedFarm> farms = new ConcurrentHashMap<>();
    private final Map<Layout, MappedLayout> layouts = new ConcurrentHashMap<>();

    Snapshot(Path file, String text, LoadedDesign loaded) {
        this.file = file;
        this.text = text;
        this.loaded = loaded;
    }

    /** Absolute. */
    public Path file() {
        return file;
    }

    public String text() {
        return text;
    }

    /** Partial after a syntax error. */
    public Design design() {
        return loaded.design();
    }

    /** As the {@code check} command prints them: the errors of imported files, then this file's errors and warnings. */
    public List<Diagnostic> diagnostics() {
        return loaded.diagnostics();
    }

    /** The diagnostics whose places are in this text. */
    public List<Diagnostic> ownDiagnostics() {
        return diagnostics().stream()
                .filter(diagnostic -> diagnostic.file().equals(file))
                .toList();
    }

    /** Its own diagnostics, then the findings that are not accepted and have their places in this text. */
    public List<Diagnostic> withFindings() {
        return Stream.concat(
                        ownDiagnostics().stream(),
                        loaded.findings().stream()
                                .filter(finding -> finding.file().equals(file))
                                .distinct())
                .toList();
    }

    /** What an editor marks in this text: each import that leads to a file with errors, then {@link #withFindings}. */
    public List<Diagnostic> problems() {
        return Stream.concat(loaded.brokenImports().stream(), withFindings().stream())
                .toList();
    }

    public boolean hasErrors() {
        return loaded.hasErrors();
    }

    /** Whether the parser had to guess, so that the model may lack parts of the text. */
    public boolean hasSyntaxErrors() {
        return parsed().map(IParseResult::hasSyntaxErrors).orElse(true);
    }

    /** The files that the diagnostics depend on, whether or not they exist: this one, its imports, and time series. */
    List<Path> inputs() {
        return loaded.files();
    }

    /** A farm of this file or of an import, mapped once. */
    public MappedFarm mapped(Farm farm) {
        return farms.computeIfAbsent(farm, MappedFarm::of);
    }

    /** A layout of this file or of an import, mapped once. */
    public MappedLayout mapped(Layout layout) {
        return layouts.computeIfAbsent(
                layout,
                key -> Farms.around(key)
                        .map(farm -> MappedLayout.of(mapped(farm), key))
                        .orElseGet(() -> MappedLayout.of(key)));
    }

    /** The innermost element whose text holds the character at an offset. */
    public Optional<EObject> elementAt(int offset) {
        return leafAt(offset).map(leaf -> {
            INode node = leaf;
            // The parser hangs white space and comments on the element that follows them.
            while (leaf.isHidden() && node.getParent() != null && (node == leaf || node.getOffset() > offset)) {
                node = node.getParent();
            }
            return NodeModelUtils.findActualSemanticObjectFor(node);
        });
    }

    /** The token, white space or comment that holds the character at an offset. */
    public Optional<ILeafNode> leafAt(int offset) {
        return offset < 0 || offset >= text.length()
                ? Optional.empty()
                : parsed().map(result -> NodeModelUtils.findLeafNodeAtOffset(result.getRootNode(), offset));
    }

    /** All the text, piece by piece. */
    public Stream<ILeafNode> leaves() {
        return parsed().stream()
                .flatMap(result ->
                        StreamSupport.stream(result.getRootNode().getLeafNodes().spliterator(), false));
    }

    /** The whole text of an element; empty if it stands in another file. */
    public Optional<Span> span(EObject element) {
        return element.eResource() == loaded.resource()
                ? Optional.ofNullable(NodeModelUtils.getNode(element)).map(Snapshot::span)
                : Optional.empty();
    }

    /** The text of one of an element's settings, without its keyword; the first, if it has several values. */
    public Optional<Span> span(EObject element, EStructuralFeature feature) {
        return NodeModelUtils.findNodesForFeature(element, feature).stream()
                .findFirst()
                .map(Snapshot::span);
    }

    /** What to select of an element, in its own file: its name, an import's target, a block's keyword, or else all. */
    public Span headline(EObject element) {
        ICompositeNode node = NodeModelUtils.getNode(element);
        if (node == null) {
            return new Span(0, 0);
        }
        Optional<Span> name = Optional.empty();
        if (element instanceof Named) {
            name = span(element, Literals.NAMED__NAME);
        } else if (element instanceof Import entry) {
            name = span(entry, entry.getBuiltIn() == null ? Literals.IMPORT__PATH : Literals.IMPORT__BUILT_IN);
        } else if (!(element instanceof Link
                        || element instanceof NodePair
                        || element instanceof Position
                        || element instanceof Quantity)
                && node.getLength() > 0) {
            name = Optional.ofNullable(NodeModelUtils.findLeafNodeAtOffset(node, node.getOffset()))
                    .map(Snapshot::span);
        }
        return name.orElse(span(node));
    }

    /** The {@link #headline} of an element of this file or of an import. */
    public Optional<Location> locate(EObject element) {
        return SourceFile.of(element).map(home -> new Location(home, headline(element)));
    }

    private Optional<IParseResult> parsed() {
        return Optional.ofNullable(((XtextResource) loaded.resource()).getParseResult());
    }

    private static Span span(INode node) {
        return new Span(node.getOffset(), node.getLength());
    }
}
