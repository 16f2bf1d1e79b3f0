package org.chartwright.launcher;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.connect.ConnectContent;
import org.osgi.framework.connect.ConnectModule;
import org.osgi.framework.connect.FrameworkUtilHelper;
import org.osgi.framework.connect.ModuleConnector;

/**
 * OSGi Connect for the bundles in {@link SharedClasses}: they are resolved and wired as ever, but their classes come
 * from Java's class path. All other bundles, and so every plug-in, get a class loader of their own.
 */
@NonNullByDefault({})
final class Connector implements ModuleConnector, BundleActivator {
    /** Static, because the framework API makes {@link Owners} by itself. */
    private static final AtomicReference<BundleContext> FRAMEWORK = new AtomicReference<>();

    private final Set<String> locations = new HashSet<>();

    Connector(List<String> files) {
        files.forEach(file -> locations.add(Resolver.SCHEME + file));
    }

    @Override
    public void initialize(File storage, Map<String, String> configuration) {
        // It keeps nothing between runs.
    }

    @Override
    public Optional<ConnectModule> connect(String location) {
        return locations.contains(location)
                ? Optional.of(() -> new Content(new File(location.substring(Resolver.SCHEME.length()))))
                : Optional.empty();
    }

    @Override
    public Optional<BundleActivator> newBundleActivator() {
        return Optional.of(this);
    }

    @Override
    public void start(BundleContext context) {
        FRAMEWORK.set(context);
    }

    @Override
    public void stop(BundleContext context) {
        FRAMEWORK.set(null);
    }

    /** Tells the framework which bundle a class on the class path belongs to. */
    public static final class Owners implements FrameworkUtilHelper {
        @Override
        public Optional<Bundle> getBundle(Class<?> type) {
            BundleContext context = FRAMEWORK.get();
            String entry = type.getName().replace('.', '/') + ".class";
            // The bundles that ask are the platform's two, so they are tried first.
            return context == null || type.getClassLoader() != Owners.class.getClassLoader()
                    ? Optional.empty()
                    : Stream.of(context.getBundles())
                            .sorted(Comparator.comparing(
                                    bundle -> !Resolver.REGISTRY.contains(bundle.getSymbolicName())))
                            // The framework's own content is the whole shared jar.
                            .filter(bundle -> (bundle.getBundleId() > 0 || entry.matches("org/(osgi|eclipse/osgi)/.*"))
                                    && bundle.getEntry(entry) != null)
                            .findFirst();
        }
    }

    /** A bundle's own jar, opened only if an entry of it is asked for. */
    private static final class Content implements ConnectContent {
        private final File file;
        private ZipFile zip;

        Content(File file) {
            this.file = file;
        }

        private synchronized ZipFile zip() {
            try {
                zip = zip != null ? zip : new ZipFile(file);
                return zip;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public Optional<Map<String, String>> getHeaders() {
            return Optional.empty();
        }

        @Override
        public Iterable<String> getEntries() {
            return zip().stream().map(ZipEntry::getName).toList();
        }

        @Override
        public Optional<ConnectEntry> getEntry(String path) {
            return Optional.ofNullable(zip().getEntry(path)).map(entry -> new Entry(this, entry));
        }

        @Override
        public Optional<ClassLoader> getClassLoader() {
            return Optional.of(Connector.class.getClassLoader());
        }

        @Override
        public void open() {
            // See zip().
        }

        @Override
        public synchronized void close() throws IOException {
            if (zip != null) {
                zip.close();
            }
            zip = null;
        }
    }

    /** Equinox keeps 100 jars open and closes the rest, so an entry may outlive the open jar that it was found in. */
    private record Entry(Content content, ZipEntry entry) implements ConnectContent.ConnectEntry {
        @Override
        public String getName() {
            return entry.getName();
        }

        @Override
        public long getContentLength() {
            return entry.getSize();
        }

        @Override
        public long getLastModified() {
            return entry.getTime();
        }

        @Override
        public InputStream getInputStream() throws IOException {
            return content.zip().getInputStream(entry);
        }
    }
}
