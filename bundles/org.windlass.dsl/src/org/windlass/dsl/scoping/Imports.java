package org.windlass.dsl.scoping;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.windlass.core.text.InputException;
import org.windlass.core.text.TextFile;
import org.windlass.dsl.syntax.Spelling;
import org.windlass.mapping.SourceFile;
import org.windlass.model.Design;
import org.windlass.model.Import;

/** Follows imports. Imported files are loaded into the resource set of the file that imports them. */
public final class Imports {

    /** The longest chain of files that import each other, not counting the first. */
    public static final int DEPTH_LIMIT = 16;

    /** The most files that one file imports, directly or not. */
    public static final int FILE_LIMIT = 100;

    /** A URL, or a network share. One letter before a colon is a drive. */
    private static final Pattern REMOTE = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]+:|//");

    private static final Pattern ABSOLUTE = Pattern.compile("/|[A-Za-z]:/");

    /**
     * The files that a file sees.
     *
     * @param resources the file itself, then what it imports, nearest first
     * @param complete false if an import could not be read or a limit was met
     * @param withinLimits false if files were left out for a limit
     */
    public record Closure(List<Resource> resources, boolean complete, boolean withinLimits) {

        /** The contents of the files. */
        public List<Design> designs() {
            return resources.stream()
                    .flatMap(resource -> design(resource).stream())
                    .toList();
        }
    }

    private Imports() {}

    /** The contents of a file, unless it is empty. */
    public static Optional<Design> design(Resource resource) {
        return EcoreUtil2.typeSelect(resource.getContents(), Design.class).stream()
                .findFirst();
    }

    /** Loads all that a file imports, directly or not. */
    public static Closure closure(Resource start) {
        Map<Resource, Integer> depths = new HashMap<>(Map.of(start, 0));
        List<Resource> found = new ArrayList<>(List.of(start));
        boolean complete = true;
        for (int i = 0; i < found.size(); i++) {
            int depth = depths.get(found.get(i)) + 1;
            for (Import entry : importsOf(found.get(i))) {
                Optional<Resource> target = find(entry);
                complete &= target.isPresent();
                if (target.isPresent() && depths.putIfAbsent(target.get(), depth) == null) {
                    if (depth > DEPTH_LIMIT || found.size() > FILE_LIMIT) {
                        return new Closure(found, false, false);
                    }
                    found.add(target.get());
                }
            }
        }
        return new Closure(found, complete, true);
    }

    /** The imports that stand in a file. */
    public static List<Import> importsOf(Resource resource) {
        return design(resource).<List<Import>>map(Design::getImports).orElse(List.of());
    }

    /** The file that an import names, unless it cannot be read. */
    public static Optional<Resource> find(Import entry) {
        try {
            return Optional.of(load(entry));
        } catch (InputException reportedByValidation) {
            return Optional.empty();
        }
    }

    /**
     * The file that an import names.
     *
     * @throws InputException with the cause and a remedy
     */
    public static Resource load(Import entry) throws InputException {
        URI uri = uri(entry);
        ResourceSet resources = entry.eResource().getResourceSet();
        if (resources == null) {
            throw new InputException("this text is not a file. Save it first.");
        }
        Resource known = resources.getResource(uri, false);
        if (known != null && known.isLoaded()) {
            return known;
        }
        String text = entry.getBuiltIn() != null ? BuiltInCatalogs.text(entry.getBuiltIn()) : read(uri, resources);
        Resource resource = known != null ? known : resources.createResource(uri);
        try {
            resource.load(new LazyStringInputStream(text, StandardCharsets.UTF_8.name()), null);
            return resource;
        } catch (IOException e) {
            resources.getResources().remove(resource);
            throw new InputException(e.getMessage());
        }
    }

    /**
     * Where an import points, whether or not a file is there.
     *
     * @throws InputException if it is not of a form that can be imported
     */
    public static URI uri(Import entry) throws InputException {
        if (entry.getBuiltIn() != null) {
            if (!BuiltInCatalogs.NAMES.contains(entry.getBuiltIn())) {
                throw new InputException("no built-in catalog has this name. Choose "
                        + Spelling.either(BuiltInCatalogs.NAMES) + ", or write a file's name in quotes.");
            }
            return BuiltInCatalogs.uri(entry.getBuiltIn());
        }
        String path = Objects.requireNonNullElse(entry.getPath(), "").replace('\\', '/');
        if (REMOTE.matcher(path).lookingAt()) {
            throw new InputException(
                    "imports are never fetched from a URL or a server. Copy the file beside this one.");
        }
        if (!SourceFile.isDesign(path)) {
            throw new InputException("only ." + SourceFile.EXTENSION
                    + " files can be imported. Add the extension, or convert the file with 'windlass import'.");
        }
        return resolve(entry.eResource().getURI(), path);
    }

    private static URI resolve(URI base, String path) throws InputException {
        try {
            if (ABSOLUTE.matcher(path).lookingAt()) {
                return URI.createFileURI(Path.of(path).normalize().toString());
            }
            URI uri = base.trimSegments(1);
            for (String segment : path.split("/")) {
                if (segment.equals("..")) {
                    uri = uri.trimSegments(1);
                } else if (!segment.equals(".") && !segment.isEmpty()) {
                    uri = uri.appendSegment(URI.encodeSegment(segment, false));
                }
            }
            return uri;
        } catch (IllegalArgumentException e) {
            throw notAFileName();
        }
    }

    private static String read(URI uri, ResourceSet resources) throws InputException {
        try {
            // Opening a pipe or a device could wait for ever, and TextFile refuses those.
            if (uri.isFile()
                    && !Files.isRegularFile(Path.of(uri.toFileString()))
                    && Files.exists(Path.of(uri.toFileString()))) {
                return TextFile.read(Path.of(uri.toFileString())).text();
            }
        } catch (InvalidPathException e) {
            throw notAFileName();
        }
        try (InputStream stream = resources.getURIConverter().createInputStream(uri)) {
            return TextFile.read(stream).text();
        } catch (InputException e) {
            throw e;
        } catch (IOException e) {
            throw new InputException(
                    resources.getURIConverter().exists(uri, null)
                            ? "the file may not be read. Check its permissions."
                            : "the file does not exist. Check its name; the path starts at the folder of the importing file.");
        }
    }

    private static InputException notAFileName() {
        return new InputException("this system cannot use that as a file name. Rename the file with plain letters.");
    }
}
