package org.windlass.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.windlass.dsl.scoping.BuiltInCatalogs;
import org.windlass.dsl.validation.IssueCodes;
import org.windlass.model.Cable;
import org.windlass.model.support.Farms;

class ImportsTest {

    private static final String CATALOG = "catalog Land { cable Big { capacity 5 turbines  price 9 EUR/m } }\n";
    private static final String FARM = "farm North { cables Land  substation S at (0, 0)  turbines { T at (9, 0) } }\n";

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name + ".windfarm");
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    private static String importing(String name) {
        return "import \"" + name + ".windfarm\"\n";
    }

    private static List<Diagnostic> check(Path file) {
        return new DesignLoader().load(file).diagnostics();
    }

    private static Diagnostic only(Path file) {
        List<Diagnostic> found = check(file);
        assertEquals(1, found.size(), found.toString());
        return found.get(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "with space", "50% #1", "a%20b", "a+b&c;d"})
    void importsAreRelativeToTheirOwnFileAndTransitive(String name) throws IOException {
        write(name + "/shared/" + name, CATALOG);
        write(name + "/site/farm", importing("../shared/" + name) + FARM);

        Path result = write(name + "/result", importing("./site/farm") + "layout L of North { T -> S : Big }");

        assertEquals(List.of(), check(result));
        assertEquals(
                3,
                new DesignLoader()
                        .load(result).files().stream().filter(Files::exists).count());
    }

    @Test
    void anImportedCatalogsPlaceholderIsAWarningWhereItIsUsed() throws IOException {
        write("cables", CATALOG.replace("Land {", "Land { placeholder \"the prices\""));

        assertEquals(List.of(), check(write("unused", importing("cables"))));
        Diagnostic found = only(write("farm", importing("cables") + FARM));
        assertEquals(IssueCodes.PLACEHOLDER, found.code());
        assertEquals(importing("cables").length() + FARM.indexOf("Land"), found.offset());
    }

    @Test
    void aFileThatIsReachedTwiceIsLoadedOnce() throws IOException {
        write("cables", CATALOG);
        write("sub/left", importing("../cables"));

        assertEquals(List.of(), check(write("farm", importing("sub/left") + importing("cables") + FARM)));
    }

    @Test
    void aMissingImportIsOneErrorAtItsPath() throws IOException {
        Path farm = write("farm", importing("absent") + FARM);

        Diagnostic error = only(farm);

        assertEquals(List.of(IssueCodes.MISSING_IMPORT, 1, 8), List.of(error.code(), error.line(), error.column()));
        assertTrue(error.message().contains("does not exist"));
        assertEquals(
                List.of(farm, folder.resolve("absent.windfarm")),
                new DesignLoader().load(farm).files());
    }

    @Test
    void theFilesOfADesignIncludeTheWindSeriesOfWhatItImports() throws IOException {
        Path farm = write("farm", CATALOG + FARM.replaceFirst("\\{", "{ wind { series \"data/../wind.csv\" }"));
        Path result = write("result", importing("farm"));

        assertEquals(
                List.of(result, farm, folder.resolve("wind.csv")),
                new DesignLoader().load(result).files());
    }

    @Test
    void aCircleIsReportedInEachOfItsFiles() throws IOException {
        Path second = write("second", importing("first"));
        Path first = write("first", importing("second"));

        assertEquals(
                List.of(second, first),
                check(first).stream().map(Diagnostic::file).toList());
        check(first).forEach(error -> assertEquals(IssueCodes.CIRCULAR_IMPORT, error.code()));
        assertEquals(
                IssueCodes.CIRCULAR_IMPORT,
                only(write("self", importing("self"))).code());
    }

    @ParameterizedTest
    @ValueSource(strings = {"https://example.invalid/a", "file:///a", "jar:file:a.jar!/a", "//example.invalid/share/a"})
    void nothingIsImportedFromAUrl(String address) throws IOException {
        assertTrue(only(write("farm", importing(address))).message().contains("never fetched"));
    }

    @Test
    void theExtensionMayBeInCapitals() throws IOException {
        Files.writeString(folder.resolve("CABLES.WINDFARM"), CATALOG);

        assertEquals(List.of(), check(write("farm", "import \"CABLES.WINDFARM\"\n" + FARM)));
    }

    @Test
    void onlyWindfarmFilesCanBeImported() throws IOException {
        Files.createDirectory(folder.resolve("folder.windfarm"));

        assertTrue(only(write("a", "import \"cables.csv\"")).message().contains("windlass import"));
        assertTrue(only(write("b", importing("folder"))).message().contains("a folder"));
    }

    @Test
    void importsGoSixteenFilesDeepAndNoFurther() throws IOException {
        write("level17", "");
        for (int level = 0; level < 17; level++) {
            write("level" + level, importing("level" + (level + 1)));
        }

        assertEquals(List.of(), check(folder.resolve("level1.windfarm")));
        assertEquals(
                IssueCodes.IMPORT_LIMIT, only(folder.resolve("level0.windfarm")).code());
    }

    @Test
    void aHundredFilesCanBeImportedAndNoMore() throws IOException {
        StringBuilder imports = new StringBuilder();
        for (int i = 0; i < 100; i++) {
            write("part" + i, "");
            imports.append(importing("part" + i));
        }

        assertEquals(List.of(), check(write("all", imports.toString())));
        assertEquals(
                IssueCodes.IMPORT_LIMIT, only(write("more", importing("all"))).code());
    }

    @Test
    void anErrorInAnImportedFileIsShownInThatFile() throws IOException {
        Path cables = write("cables", "\n" + CATALOG.replace("EUR/m", "EUR"));
        Path farm = write("farm", importing("cables") + FARM);

        Diagnostic error = only(farm);

        assertEquals(List.of(cables, 2, IssueCodes.WRONG_DIMENSION), List.of(error.file(), error.line(), error.code()));
    }

    @Test
    void aLayoutIsNotSoundWhileItsImportedFarmHasAFault() throws IOException {
        Path farm = write("farm", CATALOG + FARM.replace("(9, 0)", "(0, 0)"));

        assertEquals(
                farm,
                only(write("result", importing("farm") + "layout L of North { T -> S : Big }"))
                        .file());
    }

    @Test
    void aBrokenLayoutInAnImportedFileDoesNotMatter() throws IOException {
        write("farm", CATALOG + FARM + "layout old of North { Gone -> S : Big }");

        assertEquals(List.of(), check(write("result", importing("farm") + "layout L of North { T -> S : Big }")));
    }

    @Test
    void xtextsValidatorMarksTheImportOfABrokenFile() throws IOException {
        write("cables", CATALOG.replace("EUR/m", "EUR"));
        Resource farm = new DesignLoader()
                .load(write("farm", importing("cables") + FARM))
                .resource();

        List<Issue> issues = WindfarmStandaloneSetup.shared()
                .getInstance(IResourceValidator.class)
                .validate(farm, CheckMode.ALL, CancelIndicator.NullImpl);

        assertEquals(
                List.of(IssueCodes.BROKEN_IMPORT),
                issues.stream().map(Issue::getCode).toList());
    }

    @Test
    void aNameThatTwoFilesDeclareIsAmbiguous() throws IOException {
        write("cables", CATALOG);

        assertEquals(
                IssueCodes.REPEATED_NAME,
                only(write("farm", importing("cables") + CATALOG + FARM)).code());
    }

    @Test
    void twoCatalogsOfAFarmCannotShareACableName() throws IOException {
        String farm = FARM.replace("Land", "LXHIOV_12_20, LXHIOV_18_30");

        assertTrue(only(write("farm", "import LXHIOV_12_20 import LXHIOV_18_30 " + farm))
                .message()
                .contains("Al50"));
    }

    @Test
    void unsavedTextTakesThePlaceOfAFile() throws IOException {
        Path cables = write("cables", "half typed");
        DesignLoader loader = new DesignLoader(file -> Optional.of(CATALOG).filter(text -> file.equals(cables)));

        assertEquals(
                List.of(),
                loader.load(write("farm", importing("cables") + FARM)).diagnostics());
    }

    @Test
    void aMistypedBuiltInCatalogIsSuggested() throws IOException {
        assertEquals(
                List.of("Hermosilla66"),
                only(write("farm", "import Hermosila66")).replacements());
    }

    @ParameterizedTest
    @ValueSource(strings = {"12_20", "18_30"})
    void theBuiltInLxhiovTablesAreThoseOfTheExamples(String voltage) {
        Path example = Samples.ROOT.resolve("examples/lxhiov-" + voltage.replace('_', '-') + ".windfarm");

        assertTrue(Samples.sameModel(
                new DesignLoader().load(example), Samples.load(BuiltInCatalogs.text("LXHIOV_" + voltage))));
    }

    @Test
    void hermosillasTableCarriesFourToElevenTurbinesOfEightMegawatts() {
        LoadedDesign loaded = Samples.load("import Hermosilla66 farm F { cables Hermosilla66 }");

        List<Cable> cables = Farms.cables(loaded.design().getFarms().get(0));

        assertEquals(
                List.of(4, 4, 5, 6, 6, 7, 8, 9, 10, 11, 11),
                cables.stream()
                        .map(cable -> (int) (cable.getCapacity().si() / 8e6))
                        .toList());
        assertEquals(270, cables.get(0).getPrice().si());
        assertEquals(694, cables.get(10).getPrice().si());
    }
}
