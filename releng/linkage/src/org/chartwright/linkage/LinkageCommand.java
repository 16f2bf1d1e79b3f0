package org.chartwright.linkage;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.chartwright.board.Toolkit;
import org.chartwright.cli.Arguments;
import org.chartwright.cli.Command;
import org.chartwright.cli.Session;
import org.chartwright.cli.Syntax;
import org.chartwright.core.DataException;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/**
 * Asks each bundle's own class loader for every class that the bundle refers to. It runs inside the product, so it sees
 * the wiring and the class path of whichever way the product was started.
 */
@SuppressWarnings("restriction") // Commands are no API, and this one is never shipped.
public final class LinkageCommand implements Command {
    @Override
    public Syntax syntax(Toolkit toolkit) {
        return new Syntax("linkage OPTIONAL", "chartwright linkage optional.txt\n");
    }

    @Override
    public void run(Arguments arguments, Session session) {
        Path list = Path.of(arguments.operand("list of optional classes"));
        Set<String> faults = new TreeSet<>();
        int checked = 0;
        try {
            List<List<String>> optional = Files.readAllLines(list).stream()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> List.of(line.split(" +")))
                    .toList();
            for (Bundle bundle : FrameworkUtil.getBundle(IExtensionRegistry.class)
                    .getBundleContext()
                    .getBundles()) {
                if (bundle.getState() == Bundle.INSTALLED) {
                    faults.add(bundle.getSymbolicName() + " is not resolved");
                } else if (bundle.getBundleId() != 0) {
                    checked += check(bundle, optional, faults);
                }
            }
        } catch (IOException e) {
            throw DataException.of("read", list, e);
        }
        faults.forEach(session::tell);
        if (!faults.isEmpty() || checked == 0) {
            throw new DataException(
                    "The product lacks classes. Ship them, or list them in " + list + " if nothing can reach them.");
        }
        session.print(checked + " classes link.");
    }

    /** A fragment's classes count with its host's. Returns how many classes were checked. */
    private static int check(Bundle bundle, List<List<String>> optional, Set<String> faults) throws IOException {
        BundleWiring wiring = bundle.adapt(BundleWiring.class);
        ClassLoader loader = wiring.getClassLoader();
        if (loader == null) {
            return 0;
        }
        List<String> excused = optional.stream()
                .filter(words -> bundle.getSymbolicName().startsWith(words.get(0)))
                .flatMap(words -> words.stream().skip(1))
                .toList();
        Set<String> seen = new HashSet<>();
        int checked = 0;
        for (URL entry : wiring.findEntries("/", "*.class", BundleWiring.FINDENTRIES_RECURSE)) {
            String own = entry.getPath().substring(1);
            // A class that the loader cannot see is missed by whatever refers to it.
            try (InputStream in = own.startsWith("META-INF/") || own.endsWith("module-info.class")
                    ? null
                    : loader.getResourceAsStream(own)) {
                for (String name : in == null ? List.<String>of() : ClassFile.references(in.readAllBytes())) {
                    String dotted = name.replace('/', '.');
                    if (excused.stream().noneMatch(dotted::startsWith) && seen.add(name) && !finds(loader, name)) {
                        faults.add(bundle.getSymbolicName() + " lacks " + dotted + ", needed by " + own);
                    }
                }
                checked += in == null ? 0 : 1;
            }
        }
        return checked;
    }

    /** Looking for the file starts no bundle. Equinox also lets a bundle fall back on Java's own classes. */
    private static boolean finds(ClassLoader loader, String name) {
        return loader.getResource(name + ".class") != null
                || ClassLoader.getPlatformClassLoader().getResource(name + ".class") != null;
    }
}
