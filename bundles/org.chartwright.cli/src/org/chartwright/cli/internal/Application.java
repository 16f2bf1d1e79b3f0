package org.chartwright.cli.internal;

import java.util.List;
import org.chartwright.cli.CommandLine;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The command line as an Equinox application. It never opens a display. */
public final class Application implements IApplication {
    @Override
    @NonNullByDefault({})
    public Object start(IApplicationContext context) {

        // Our launcher hands the words over in a property, and an IDE as the application's arguments.
        String launched = System.getProperty("chartwright.arguments");
        List<String> words = List.of(
                launched != null
                        ? launched.split("\0", -1)
                        : (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS));
        int code = CommandLine.run(words);
        // Otherwise the launcher explains any exit code in a dialog or a log of its own.
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        return code;
    }

    @Override
    public void stop() {
        // A command ends by itself, or with the process.
    }
}
