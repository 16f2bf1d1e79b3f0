package org.chartwright.launcher;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The options that suit this Java and a command, beside the user's own. */
final class JavaOptions {
    /** The variables that Java reads by itself. */
    static final List<String> STANDARD = List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

    /** From this Java on, the class archive is an ahead-of-time cache, whose classes are linked too. */
    static final boolean AHEAD_OF_TIME = Runtime.version().feature() >= 25;

    private static final String OWN = "CHARTWRIGHT_JAVA_OPTS";
    private static final String IN_A_FILE = "@.*|-XX:(VMOptionsFile|Flags)=.*";

    private JavaOptions() {}

    /** The words of some variables, where quotes keep spaces. */
    private static List<String> in(Stream<String> variables) {
        Pattern word = Pattern.compile("(?:\"[^\"]*\"|'[^']*'|\\S)+");
        return variables
                .flatMap(name -> word.matcher(Objects.toString(System.getenv(name), ""))
                        .results()
                        .map(MatchResult::group))
                .map(option -> option.replaceAll("\"([^\"]*)\"|'([^']*)'", "$1$2"))
                .toList();
    }

    static List<String> standard() {
        return in(STANDARD.stream());
    }

    static List<String> own() {
        return in(Stream.of(OWN));
    }

    /** Whether the user gives an option like a pattern. */
    static boolean given(String pattern) {
        return Stream.concat(standard().stream(), own().stream()).anyMatch(option -> option.matches(pattern));
    }

    static List<String> of(Mode mode, Folders folders) {
        // Most code runs only briefly, so it is compiled early, by the quick compiler alone, and with little inlining.
        List<String> options = new ArrayList<>(List.of(
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:TieredStopAtLevel=1",
                "-XX:Tier3BackEdgeThreshold=4000",
                "-XX:C1MaxInlineSize=15",
                "-XX:-UsePerfData",
                "-Xlog:disable",
                "-Djava.awt.headless=true",
                "-Dfile.encoding=UTF-8"));
        // Newer Javas warn of native libraries and of sun.misc.Unsafe unless told to allow them.
        if (Runtime.version().feature() >= 22) {
            options.add("--enable-native-access=ALL-UNNAMED");
        }
        if (Runtime.version().feature() >= 23) {
            options.add("--sun-misc-unsafe-memory-access=allow");
        }
        // Java refuses to start with two garbage collectors, so the user's choice stands. A small young generation is
        // used over and over, which is quicker than touching new memory.
        if (mode != Mode.WORKBENCH && !given("-XX:\\+Use\\w*GC|" + IN_A_FILE)) {
            options.addAll(List.of("-XX:+UseSerialGC", "-Xmn32m"));
        }
        // Cocoa takes events only on a process's first thread, so SWT needs main to run there.
        if (mode == Mode.WORKBENCH && isMac()) {
            options.addAll(List.of(
                    "-XstartOnFirstThread",
                    "-Xdock:name=Chartwright",
                    "-Xdock:icon=" + folders.install().resolveSibling("Resources/chartwright.icns"),
                    "-Dorg.eclipse.swt.internal.carbon.smallFonts"));
        }
        options.addAll(folders.options());
        return options;
    }

    static boolean isMac() {
        return System.getProperty("os.name", "").startsWith("Mac");
    }

    /** Java refuses an archive beside the user's own options for sharing. */
    static List<String> using(Path archive) {
        return given("-Xshare:.*|-XX:(Shared|DumpLoaded|AOT).*|" + IN_A_FILE)
                ? List.of()
                : List.of((AHEAD_OF_TIME ? "-XX:AOTCache=" : "-XX:SharedArchiveFile=") + archive);
    }
}
