package org.chartwright.launcher;

import java.util.List;

/** How much of the product a command needs. */
enum Mode {
    /** Neither p2 nor the workbench. */
    HEADLESS,
    /** All bundles, with p2. */
    PLUGINS,
    WORKBENCH;

    static Mode of(List<String> words) {
        if (words.contains("--help") || words.contains("-h")) {
            return HEADLESS;
        }
        return words.get(0).equals("open") ? WORKBENCH : words.get(0).equals("plugins") ? PLUGINS : HEADLESS;
    }
}
