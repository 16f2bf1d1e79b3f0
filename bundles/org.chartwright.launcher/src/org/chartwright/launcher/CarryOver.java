package org.chartwright.launcher;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** Takes the user's plug-ins from the state of an earlier build into this one's. */
final class CarryOver {
    /** What p2 needs to install them again: their files, its index of those, and its profile. */
    private static final List<String> KEPT = List.of("plugins", "features", "artifacts.xml", "p2");

    private final State state;
    private final Path earlier;

    CarryOver(State state) {
        this.state = state;
        earlier = state.folder().resolve("earlier");
    }

    Path folder() {
        return earlier;
    }

    /** Moves them out of the way. What an interrupted start set aside stays, since it is the more complete. */
    void setAside() throws IOException {
        if (!Files.exists(earlier) && Files.isDirectory(state.folder().resolve("plugins"))) {
            Files.createDirectory(earlier);
            for (String name : KEPT) {
                if (Files.exists(state.folder().resolve(name))) {
                    Files.move(state.folder().resolve(name), earlier.resolve(name));
                }
            }
        }
    }

    /** Has p2 install each of them that still fits, and returns notes on the others. */
    String install() throws IOException {
        if (!Files.exists(earlier)) {
            return "";
        }
        Path output = state.folder().resolve("carried-over");
        boolean done =
                Jvm.whole(Mode.PLUGINS, state.folders()).succeeds(output, "plugins", "restore", earlier.toString());
        String notes = new String(Files.readAllBytes(output), StandardCharsets.UTF_8)
                .lines()
                .filter(line -> line.startsWith("Note: "))
                .collect(Collectors.joining("\n"));
        if (done) {
            State.delete(earlier);
        } else {
            Path kept = Files.move(earlier, state.folder().resolveSibling("plugins-" + System.currentTimeMillis()));
            notes = "Note: Your plug-ins could not be carried over to this build. Try: chartwright plugins restore \""
                    + kept + "\"";
        }
        return notes;
    }
}
