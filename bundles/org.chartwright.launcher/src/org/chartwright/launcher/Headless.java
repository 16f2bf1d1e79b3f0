package org.chartwright.launcher;

import java.io.IOException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eclipse.osgi.launch.EquinoxFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.launch.Framework;

/** Runs a command in a framework that starts neither p2 nor the workbench. */
final class Headless {
    private Headless() {}

    static int run(QuickStart quick, List<String> words)
            throws IOException, ReflectiveOperationException, InterruptedException {
        try {
            return command(quick, words);
        } catch (BundleException e) {
            throw new IllegalStateException(e.getMessage(), e.getCause());
        }
    }

    private static Framework framework(QuickStart quick, boolean resolving) throws IOException {
        State state = quick.state();
        return new EquinoxFactory()
                .newFramework(
                        Map.of(
                                "osgi.install.area", "file:" + state.install() + "/",
                                "osgi.configuration.area", "file:" + quick.cache() + "/",
                                "osgi.configuration.area.readOnly", String.valueOf(!resolving),
                                "osgi.instance.area", "@none",
                                "osgi.user.area", "@none",
                                "osgi.compatibility.bootdelegation", "true",
                                "eclipse.noRegistryFlushing", "true",
                                "osgi.logfile", state.folders().log().toString(),
                                "osgi.locking", "none"),
                        new Connector(SharedClasses.current()));
    }

    private static int command(QuickStart quick, List<String> words)
            throws IOException, BundleException, ReflectiveOperationException, InterruptedException {
        if (words.size() > 1) {
            loadEngineMeanwhile();
        }
        boolean resolving = Boolean.getBoolean(QuickStart.RESOLVING);
        Framework framework;
        try {
            framework = framework(quick, resolving);
        } catch (RuntimeException damaged) {
            quick.forget();
            if (Jvm.isChild()) {
                throw damaged;
            }
            return new Starter(quick.state()).run(Mode.HEADLESS, words);
        }
        framework.start();
        BundleContext context = framework.getBundleContext();
        if (resolving) {
            Resolver.install(context, quick.bundles());
        }
        Bundle commandLine = Arrays.stream(context.getBundles())
                .filter(bundle -> bundle.getSymbolicName().equals("org.chartwright.cli"))
                .findFirst()
                .orElseThrow();
        Method run = commandLine.loadClass("org.chartwright.cli.CommandLine").getMethod("run", List.class);
        int code = 0;
        for (List<String> command : ClassArchive.commands(quick, words)) {
            code = Math.max(code, (Integer) run.invoke(null, command));
        }
        if (resolving) {
            framework.stop();
            framework.waitForStop(0);
        }
        return code;
    }

    /** Loading DuckDB's library takes as long as starting the framework, and a second core can do it. */
    private static void loadEngineMeanwhile() {
        Thread thread = new Thread(
                () -> {
                    try {
                        Class.forName("org.duckdb.DuckDBNative");

                    } catch (ReflectiveOperationException | LinkageError ignored) {
                        // The first table reports it.
                    }
                },
                "Chartwright preload");
        thread.setDaemon(true);
        thread.start();
    }
}
