package org.chartwright.launcher;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eclipse.osgi.launch.EquinoxFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Runs a command quickly. The bundles are resolved once into a cache, which every later run only reads, so any number
 * can run at once. Neither p2 nor the workbench starts.
 */
final class Headless {
    private static final String PREPARING = "chartwright.preparing";
    private static final String ARCHIVE = "chartwright.archive";

    private final State state;
    private final List<String> bundles;
    private final Path cache;

    Headless(State state) throws IOException {
        this.state = state;
        bundles = state.bundles();
        cache = state.folder().resolve("headless-" + Integer.toHexString(bundles.hashCode()));
    }

    int run(List<String> words)
            throws IOException, BundleException, ReflectiveOperationException, InterruptedException {
        boolean preparing = Boolean.getBoolean(PREPARING);
        if (!Boolean.getBoolean("chartwright.child") && !isPrepared()) {
            state.exclusively(this::prepare);
        }
        Framework framework = new EquinoxFactory()
                .newFramework(Map.of(
                        "osgi.install.area",
                        "file:" + state.install() + "/",
                        "osgi.configuration.area",
                        "file:" + cache + "/",
                        "osgi.configuration.area.readOnly",
                        String.valueOf(!preparing),
                        "osgi.instance.area",
                        "@none",
                        "osgi.user.area",
                        "@none",
                        "osgi.compatibility.bootdelegation",
                        "true",
                        "eclipse.noRegistryFlushing",
                        "true",
                        "osgi.locking",
                        "none"));
        framework.start();
        BundleContext context = framework.getBundleContext();
        if (preparing) {
            install(context);
        }
        Bundle commandLine = Arrays.stream(context.getBundles())
                .filter(bundle -> bundle.getSymbolicName().equals("org.chartwright.cli"))
                .findFirst()
                .orElseThrow();
        int code = (Integer) commandLine
                .loadClass("org.chartwright.cli.CommandLine")
                .getMethod("run", List.class)
                .invoke(null, words);
        if (preparing) {
            framework.stop();
            framework.waitForStop(0);
        }
        return code;
    }

    private boolean isPrepared() {
        return Files.exists(cache.resolve("ready"))
                && (System.getProperty(ARCHIVE) == null
                        || Files.exists(Path.of(System.getProperty(ARCHIVE) + ".tried")));
    }

    private void install(BundleContext context) throws BundleException {
        List<Bundle> installed = new ArrayList<>();
        for (String line : bundles) {
            String[] parts = line.split(",");
            if (!parts[0].equals("org.eclipse.osgi")) {
                // A location is a URI, or a path from the installation; only commas in it are escaped for certain.
                String location = parts[2].replaceFirst("^(reference:)?file:", "");
                Path file = state.install()
                        .resolve(location.replaceFirst("^/(?=[A-Za-z]:)", "").replace("%2C", ","));
                installed.add(context.installBundle("reference:file:"
                        + (Files.exists(file)
                                ? file
                                : state.install()
                                        .resolve(URLDecoder.decode(
                                                location.replace("+", "%2B").replaceFirst("^/(?=[A-Za-z]:)", ""),
                                                StandardCharsets.UTF_8)))));
            }
        }
        context.getBundle(0).adapt(FrameworkWiring.class).resolveBundles(null);
        for (Bundle bundle : installed) {
            if (bundle.getState() == Bundle.INSTALLED) {
                continue;
            }
            boolean lazy = String.valueOf(bundle.getHeaders("").get("Bundle-ActivationPolicy"))
                            .startsWith("lazy")
                    && bundle.getHeaders("").get("Fragment-Host") == null;
            if (lazy) {
                bundle.start(Bundle.START_ACTIVATION_POLICY);
            }
        }
    }

    /** Resolves the bundles, then records the classes of a typical run for Java's class-data sharing. */
    private void prepare() throws IOException {
        if (!Files.exists(cache.resolve("ready"))) {
            try (DirectoryStream<Path> old = Files.newDirectoryStream(state.folder(), "headless-*")) {
                old.forEach(State::delete);
            }
            Files.createDirectories(cache);
            if (!child(List.of("-D" + PREPARING + "=true"), "idioms")) {
                throw new IOException("Chartwright could not start. See " + cache.resolve("log"));
            }
            Files.createFile(cache.resolve("ready"));
        }
        if (!isPrepared()) {
            Path archive = Path.of(System.getProperty(ARCHIVE));
            Path draft = cache.resolve("classes.jsa");
            if (child(
                            List.of("-XX:ArchiveClassesAtExit=" + draft, "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"),
                            "recommend",
                            Rehearsal.write(cache).toString(),
                            "--top",
                            "16",
                            "--json",
                            "--out",
                            cache.resolve("rehearsal").toString())
                    && Files.exists(draft)) {
                Files.move(draft, archive, StandardCopyOption.ATOMIC_MOVE);
            }
            State.delete(cache.resolve("rehearsal"));
            Files.writeString(Path.of(archive + ".tried"), "");
        }
    }

    private boolean child(List<String> options, String... words) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dchartwright.child=true",
                "-Djava.awt.headless=true",
                "-Dchartwright.home=" + cache,
                "-Dchartwright.install=" + state.install(),
                "-Dchartwright.state=" + state.folder(),
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(options);
        command.add(Launcher.class.getName());
        command.addAll(List.of(words));
        try {
            return new ProcessBuilder(command)
                            .redirectErrorStream(true)
                            .redirectOutput(cache.resolve("log").toFile())
                            .start()
                            .waitFor()
                    == 0;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
