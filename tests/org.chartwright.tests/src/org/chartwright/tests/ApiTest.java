package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.TOOLKIT;
import static org.chartwright.tests.Fixtures.assertMentions;
import static org.chartwright.tests.Fixtures.run;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.chartwright.chart.IdiomType;
import org.chartwright.core.Ids;
import org.junit.jupiter.api.Test;

/**
 * Holds the product to the API recorded in releng/api.txt: exported types, extension point schemas and flags. A line
 * that is gone is a break. A new line is a promise, and is added by hand from the file that the failure names.
 */
class ApiTest {
    private static final Path RECORD = Fixtures.ROOT.resolve("releng/api.txt");

    @Test
    void theApiIsTheRecordedOne() throws IOException, ClassNotFoundException {
        SortedSet<String> current = new TreeSet<>();
        for (String bundle : ArchitectureTest.bundles().toList()) {
            Path folder = Fixtures.ROOT.resolve("bundles").resolve(bundle);
            for (String exported : ArchitectureTest.header(bundle, "Export-Package").stream()
                    .filter(clause -> !clause.contains("x-friends"))
                    .toList()) {
                assertMentions(exported, ";version=");
                String name = exported.split(";")[0];
                for (File source : folder.resolve("src/" + name.replace('.', '/'))
                        .toFile()
                        .listFiles((parent, file) -> file.matches("[A-Z]\\w*\\.java"))) {
                    describe(
                            Class.forName(name + "." + source.getName().replace(".java", "")),
                            Files.readString(source.toPath()).contains("@noimplement"),
                            current);
                }
            }
            for (File schema :
                    Objects.requireNonNullElse(folder.resolve("schema").toFile().listFiles(), new File[0])) {
                describe(schema.toPath(), current);
            }
        }
        for (String command : List.of(
                "brief",
                "compare",
                "describe",
                "recommend",
                "why",
                "explain",
                "render",
                "board",
                "idioms",
                "plugins",
                "open")) {
            Pattern.compile("(?m)^  (?:-\\w, )?(--[\\w-]+)")
                    .matcher(run(command, "--help").out())
                    .results()
                    .forEach(flag -> current.add("command " + command + " " + flag.group(1)));
        }
        for (IdiomType idiom : TOOLKIT.idioms().all()) {
            idiom.slots()
                    .forEach(slot -> current.add(
                            "idiom " + idiom + " slot " + idiom.slots().indexOf(slot) + " " + slot.name()));
            idiom.options().stream()
                    .filter(option -> !IdiomType.COMMON_OPTIONS.contains(option))
                    .forEach(option ->
                            current.add("idiom " + idiom + " option " + option.name() + " " + Ids.of(option.type())));
        }
        Path found = Files.write(
                Files.createDirectories(Fixtures.ROOT.resolve(".build")).resolve("api.txt"), current);
        List<String> recorded = Files.readAllLines(RECORD);
        assertEquals(
                List.of(),
                recorded.stream().filter(line -> !current.contains(line)).toList(),
                "These break programs or plug-ins");
        assertEquals(
                List.of(),
                current.stream()
                        .filter(Predicate.not(Set.copyOf(recorded)::contains))
                        .toList(),
                "These are not recorded yet; see " + found);
    }

    private static void describe(Class<?> type, boolean closed, Set<String> lines) {
        if (!Modifier.isPublic(type.getModifiers())) {
            return;
        }
        String name = plain(type.getName());
        // What an implementer must write is one line, so that one more abstract method changes it. Nobody else
        // implements what our visitors visit.
        String duties = type.isInterface() && !closed
                ? " needs "
                        + Stream.of(type.getMethods())
                                .filter(method -> Modifier.isAbstract(method.getModifiers())
                                        && !(type.isSealed() && method.getName().equals("accept")))
                                .map(Executable::getName)
                                .sorted()
                                .toList()
                : "";
        lines.add(name + " is "
                + (type.isInterface()
                        ? "an interface"
                        : type.isEnum()
                                ? "an enum"
                                : Modifier.isFinal(type.getModifiers()) ? "a final class" : "a class")
                + duties);
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .map(parent -> parent.getTypeName())
                .filter(parent -> !parent.matches("java\\.lang\\.(Object|Record|Enum).*"))
                .forEach(parent -> lines.add(name + " extends " + plain(parent)));
        Stream.of(type.getDeclaredFields())
                .filter(field -> Modifier.isPublic(field.getModifiers()))
                .forEach(field -> lines.add(name + "." + field.getName() + ": "
                        + plain(field.getGenericType().getTypeName())));
        Stream.<Executable>concat(Stream.of(type.getConstructors()), Stream.of(type.getDeclaredMethods()))
                .filter(member -> Modifier.isPublic(member.getModifiers())
                        && !member.isSynthetic()
                        && !member.getName().matches(type.isEnum() ? "values|valueOf" : "toString|hashCode|equals"))
                .forEach(member -> lines.add(name + " "
                        + plain(member.toGenericString()
                                .replace(type.getName() + ".", "")
                                .replaceAll("\\b(public|final|abstract|default|synchronized) ", ""))));
        Stream.of(type.getDeclaredClasses()).forEach(nested -> describe(nested, false, lines));
    }

    private static String plain(String signature) {
        return signature.replace("org.chartwright.", "").replaceAll("\\b(java|org\\.eclipse)(\\.[a-z]+)+\\.", "");
    }

    private static void describe(Path schema, Set<String> lines) throws IOException {
        String[] elements = Files.readString(schema).split("<element name=\"");
        for (String element : List.of(elements).subList(1, elements.length)) {
            String name = "schema " + schema.getFileName() + " " + element.substring(0, element.indexOf('"'));
            List<MatchResult> attributes = Pattern.compile("<attribute name=\"(\\w+)\"([^>]*)>")
                    .matcher(element)
                    .results()
                    .toList();
            attributes.forEach(attribute -> lines.add(name + " " + attribute.group(1)));
            lines.add(name + " needs "
                    + attributes.stream()
                            .filter(attribute -> attribute.group(2).contains("required"))
                            .map(attribute -> attribute.group(1))
                            .toList());
        }
    }
}
