package org.chartwright.launcher;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * One jar with the classes of the framework and of the bundles that most commands use. Java archives lambdas only for
 * unsigned jars on its own class path, and without that archive they take a third of a short run.
 */
final class SharedClasses {
    /** The entry that says for which bundles the jar was made: a key, then their files, one on each line. */
    static final String INDEX = "chartwright.index";

    private static final String FRAMEWORK = "org.eclipse.osgi";
    private static final Pattern LIBRARIES = Pattern.compile(
            "org\\.eclipse\\.equinox\\.(common|registry)|com\\.google\\.gson|com\\.ibm\\.icu|org\\.duckdb\\.duckdb_jdbc|org\\.apache\\.commons\\.(cli|commons-(csv|io|codec)|numbers\\..*)");
    /** What the product's bundles may require besides, since they use only the parts of it that are shared. */
    private static final Set<String> FACADES = Set.of("org.eclipse.core.runtime", "org.eclipse.jdt.annotation");

    private SharedClasses() {}

    /** The lines of the index of the jar that this process runs on; empty if it runs on none. */
    static List<String> current() throws IOException {
        try (InputStream in = SharedClasses.class.getResourceAsStream("/" + INDEX)) {
            return in == null ? List.of() : List.of(new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n"));
        }
    }

    static boolean isFor(Path jar, String key) {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return key.equals(zip.getComment());
        } catch (IOException e) {
            return false;
        }
    }

    static void write(Path jar, String key, List<Path> bundles) throws IOException {
        Map<String, Path> files = new TreeMap<>();
        bundles.stream()
                .filter(Files::isRegularFile)
                .forEach(file -> files.put(String.valueOf(file.getFileName()).replaceFirst("_\\d.*", ""), file));
        List<Path> shared = choose(files);
        Manifest manifest = manifest(files.get(FRAMEWORK));
        // Its sections hold the digests of a signature that this jar does not have.
        manifest.getEntries().clear();
        Path draft = jar.resolveSibling("draft.jar");
        try (JarOutputStream out =
                new JarOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)), manifest)) {
            out.setLevel(Deflater.NO_COMPRESSION);
            out.setComment(key);
            out.putNextEntry(new ZipEntry(INDEX));
            out.write(Stream.concat(Stream.of(key), shared.stream().map(Path::toString))
                    .collect(Collectors.joining("\n"))
                    .getBytes(StandardCharsets.UTF_8));
            Set<String> written = new HashSet<>();
            copy(files.get(FRAMEWORK), name -> !name.startsWith("META-INF/"), written, out);
            for (Path bundle : shared) {
                copy(
                        bundle,
                        name -> name.matches("(org|com)/.*")
                                && (!name.startsWith("com/ibm/") || name.contains("/Charset")),
                        written,
                        out);
            }
        }
        Files.move(draft, jar, StandardCopyOption.ATOMIC_MOVE);
    }

    /** The libraries, and every bundle of the product's own that requires nothing else. */
    private static List<Path> choose(Map<String, Path> files) throws IOException {
        Map<String, List<String>> required = new TreeMap<>();
        for (String name : files.keySet()) {
            Attributes headers = name.startsWith("org.chartwright.") && !name.equals(Launcher.class.getPackageName())
                    ? manifest(files.get(name)).getMainAttributes()
                    : null;
            if (headers != null
                    && "Chartwright".equals(headers.getValue("Bundle-Vendor"))
                    && headers.getValue("Bundle-ClassPath") == null) {
                required.put(
                        name,
                        Stream.of(Objects.toString(headers.getValue("Require-Bundle"), "")
                                        .replaceAll("\"[^\"]*\"", "")
                                        .split(","))
                                .map(clause -> clause.replaceFirst(";.*", "").strip())
                                .toList());
            }
        }
        Predicate<String> shared =
                name -> required.containsKey(name) || LIBRARIES.matcher(name).matches();
        for (int before = -1; before != required.size(); ) {
            before = required.size();
            required.values().removeIf(needs -> !needs.stream().allMatch(shared.or(FACADES::contains)));
        }
        return files.keySet().stream().filter(shared).map(files::get).toList();
    }

    private static Manifest manifest(Path jar) throws IOException {
        try (JarFile file = new JarFile(jar.toFile(), false)) {
            return file.getManifest();
        }
    }

    private static void copy(Path jar, Predicate<String> wanted, Set<String> written, ZipOutputStream out)
            throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : zip.stream().map(ZipEntry.class::cast).toList()) {
                if (!entry.isDirectory() && wanted.test(entry.getName()) && written.add(entry.getName())) {
                    out.putNextEntry(new ZipEntry(entry.getName()));
                    try (InputStream in = zip.getInputStream(entry)) {
                        in.transferTo(out);
                    }
                }
            }
        }
    }
}
