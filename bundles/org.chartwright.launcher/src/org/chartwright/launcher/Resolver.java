package org.chartwright.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Dictionary;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;

/** Fills a new framework with what a command can need: the bundles that extend Chartwright, and all that they use. */
final class Resolver {
    /** Installs a bundle where it lies, without a copy. */
    static final String SCHEME = "reference:file:";

    /** These are started at once: nothing triggers a lazy start for classes that come from the class path. */
    static final List<String> REGISTRY = List.of("org.eclipse.equinox.common", "org.eclipse.equinox.registry");

    private Resolver() {}

    static void install(BundleContext context, List<Path> files) throws BundleException, IOException {
        List<Bundle> installed = new ArrayList<>();
        for (Path file : files) {
            // The framework is there already, and its extensions serve only p2.
            if (!String.valueOf(file.getFileName()).matches("org\\.eclipse\\.osgi(_|\\.compatibility).*")
                    && Files.exists(file)) {
                installed.add(context.installBundle(SCHEME + file));
            }
        }
        FrameworkWiring wiring = context.getBundle(0).adapt(FrameworkWiring.class);
        wiring.resolveBundles(null);
        Set<Bundle> needed = new HashSet<>();
        for (Bundle bundle : installed) {
            URL plugin = bundle.getEntry("plugin.xml");
            if (plugin != null) {
                try (InputStream in = plugin.openStream()) {
                    if (Pattern.compile("point\\s*=\\s*[\"']org\\.chartwright\\.")
                            .matcher(new String(in.readAllBytes(), StandardCharsets.ISO_8859_1))
                            .find()) {
                        need(bundle, needed);
                    }
                }
            }
        }
        for (Bundle bundle : installed) {
            Dictionary<String, String> headers = bundle.getHeaders("");
            if (!needed.contains(bundle)) {
                bundle.uninstall();
            } else if (headers.get(Constants.BUNDLE_ACTIVATIONPOLICY) != null
                    && headers.get(Constants.FRAGMENT_HOST) == null
                    && bundle.getState() != Bundle.INSTALLED) {
                bundle.start(Bundle.START_ACTIVATION_POLICY);
            }
        }
        for (String name : REGISTRY) {
            installed.stream()
                    .filter(bundle -> bundle.getSymbolicName().equals(name))
                    .findFirst()
                    .orElseThrow()
                    .start();
        }
    }

    private static void need(Bundle bundle, Set<Bundle> needed) {
        BundleWiring wiring = bundle.adapt(BundleWiring.class);
        if (needed.add(bundle) && wiring != null) {
            wiring.getRequiredWires(null)
                    .forEach(wire -> need(wire.getProvider().getBundle(), needed));
            wiring.getProvidedWires(BundleRevision.HOST_NAMESPACE)
                    .forEach(wire -> need(wire.getRequirer().getBundle(), needed));
        }
    }
}
