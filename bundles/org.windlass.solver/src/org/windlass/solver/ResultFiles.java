package org.windlass.solver;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.windlass.core.text.Words;
import org.windlass.mapping.SourceFile;
import org.windlass.model.Design;
import org.windlass.model.Farm;
import org.windlass.model.Study;

/**
 * Says what result files are called: {@code <file>.<study>.windfarm}, or {@code <file>.<farm>.<study>.windfarm} where
 * the file has several farms. Every method needs a farm that was loaded from a file.
 */
public final class ResultFiles {
    /** The name of the study that a farm without any runs. */
    public static final String DEFAULT_STUDY = "default";

    static final String EXTENSION = "." + SourceFile.EXTENSION;

    /** What some file system forbids in a name. */
    private static final Pattern UNSAFE = Pattern.compile("[\\x00-\\x1F\"*/:<>?\\\\|]");

    private ResultFiles() {}

    /** The names of the studies that the farm can run, in order; never empty. */
    public static List<String> studies(Farm farm) {
        List<String> names = farm.getStudies().stream().map(Study::getName).toList();
        return names.isEmpty() ? List.of(DEFAULT_STUDY) : names;
    }

    /** The study's result file beside the farm, whether or not it exists. */
    public static Path of(Farm farm, String study) {
        return of(farm, study, Optional.empty());
    }

    /** The result files that exist beside the farm, in the order of its studies. */
    public static List<Path> beside(Farm farm) {
        return studies(farm).stream()
                .map(study -> of(farm, study))
                .filter(Files::isRegularFile)
                .toList();
    }

    static Path of(Farm farm, String study, Optional<Path> folder) {
        Path source = source(farm);
        boolean several = ((Design) farm.eContainer()).getFarms().size() > 1;
        String name = stem(source) + (several ? "." + part(farm.getName()) : "") + "." + part(study) + EXTENSION;
        return folder.orElse(source.getParent()).resolve(name).toAbsolutePath();
    }

    /** A file beside a result, named like it with one more part. */
    static Path sibling(Path result, String part) {
        return result.resolveSibling(stem(result) + "." + part + EXTENSION);
    }

    static Path source(Farm farm) {
        return SourceFile.of(farm)
                .orElseThrow(() -> new IllegalArgumentException("farm " + farm.getName() + " is in no file"));
    }

    private static String stem(Path file) {
        String name = file.getFileName().toString();
        return SourceFile.isDesign(name) ? name.substring(0, name.length() - EXTENSION.length()) : name;
    }

    private static String part(String name) {
        return UNSAFE.matcher(name)
                .replaceAll(sign -> Words.format("%%%02X", (int) sign.group().charAt(0)));
    }
}
