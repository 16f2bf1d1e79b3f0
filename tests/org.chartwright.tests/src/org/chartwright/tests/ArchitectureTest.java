package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.TOOLKIT;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.chartwright.board.Toolkit;
import org.chartwright.chart.IdiomType;
import org.chartwright.core.Extensions;
import org.chartwright.recommend.Recommender;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The layers hold. */
class ArchitectureTest {
    private static final Pattern PLUG_IN = Pattern.compile(
            "org\\.chartwright\\.(adviser|idiom|criteria|detectors|challenges|importer|exporter|dialect)\\b.*");

    static Stream<String> bundles() {
        return Stream.of(Fixtures.ROOT.resolve("bundles").toFile().list((folder, name) -> name.startsWith("org.")))
                .sorted();
    }

    /** A manifest header's bundles or packages, without their attributes. */
    static List<String> header(String bundle, String name) {
        try (InputStream in =
                Files.newInputStream(Fixtures.ROOT.resolve("bundles/" + bundle + "/META-INF/MANIFEST.MF"))) {
            return Stream.of(Objects.toString(
                                    new Manifest(in).getMainAttributes().getValue(name), "")
                            .replaceAll("\"[^\"]*\"", "")
                            .split(","))
                    .filter(clause -> !clause.isEmpty())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> dependencies(String bundle) {
        return Stream.of("Require-Bundle", "Import-Package", "Fragment-Host")
                .flatMap(name -> header(bundle, name).stream())
                .map(clause -> clause.split(";")[0])
                .toList();
    }

    @Test
    void onlyTheWorkbenchSeesSwtOrGef() {
        Pattern window =
                Pattern.compile("org\\.eclipse\\.(swt|jface|ui|e4\\.ui|gef|draw2d)\\b.*|org\\.chartwright\\.ui");
        assertEquals(
                List.of("org.chartwright.ui"),
                bundles()
                        .filter(bundle -> dependencies(bundle).stream().anyMatch(window.asMatchPredicate()))
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void nothingDependsOnAPlugIn(String bundle) {
        assertEquals(
                List.of(),
                dependencies(bundle).stream().filter(PLUG_IN.asMatchPredicate()).toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "chart",
                "recommend",
                "board",
                "cli",
                "compare",
                "ui",
                "detectors",
                "challenges",
                "criteria.evidence",
                "criteria.perception",
                "criteria.tag2s2"
            })
    void noIdiomIsNamedOutsideItsBundle(String bundle) throws IOException {
        // Some ids are everyday words too, which count only where an idiom is asked for.
        List<Pattern> quoted = TOOLKIT.idioms().all().stream()
                .map(IdiomType::id)
                .map(id -> (id.matches("points|area|slope|number|table")
                                ? "(ChartSpec\\.of|idioms(\\(\\))?\\.(get|find)|(idiom|id)\\(\\)\\.equals)\\("
                                : "")
                        + "\"" + id + "\"")
                .map(Pattern::compile)
                .toList();
        try (Stream<Path> files = Files.walk(Fixtures.ROOT.resolve("bundles/org.chartwright." + bundle + "/src"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".java")).toList()) {
                String text = Files.readString(file);
                assertEquals(
                        List.of(),
                        quoted.stream().filter(id -> id.matcher(text).find()).toList(),
                        file.toString());
            }
        }
    }

    @Test
    void everyDeclarationIsSound() {
        Extensions extensions = Extensions.installed();
        assertEquals(
                List.of("apt", "default", "tag2s2"),
                Toolkit.of(extensions).recommender().methods().stream()
                        .map(Recommender.MethodInfo::id)
                        .toList());
        assertEquals(List.of(), extensions.faults());
    }

    /** Takes away the packages that import no other, until none is left. */
    @ParameterizedTest
    @CsvSource({"ui,ui", "recommend,recommend.internal"})
    void thePackagesOfABundleFormNoCircle(String bundle, String parent) throws IOException {
        Map<String, Set<String>> imports = new TreeMap<>();
        try (Stream<Path> files = Files.walk(Fixtures.ROOT.resolve(
                "bundles/org.chartwright." + bundle + "/src/org/chartwright/" + parent.replace('.', '/')))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".java")).toList()) {
                List<String> named = Pattern.compile(
                                "(?m)^(?:package|import) (org\\.chartwright\\." + parent + "(?:\\.[a-z]+)?)[.;]")
                        .matcher(Files.readString(file))
                        .results()
                        .map(found -> found.group(1))
                        .toList();
                imports.computeIfAbsent(named.get(0), own -> new TreeSet<>()).addAll(named.subList(1, named.size()));
            }
        }
        for (int left = imports.size(); left > 0; left--) {
            imports.values().removeIf(needed -> Collections.disjoint(needed, imports.keySet()));
        }
        assertEquals(Map.of(), imports);
    }
}
