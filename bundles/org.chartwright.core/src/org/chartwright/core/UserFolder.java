package org.chartwright.core;

import java.nio.file.Path;

/** Where the user's settings live. */
public final class UserFolder {
    private UserFolder() {}

    /**
     * The system property {@code chartwright.home}, else the variable CHARTWRIGHT_HOME, else ".chartwright" in the home
     * folder.
     */
    public static Path path() {
        String chosen = System.getProperty("chartwright.home", System.getenv("CHARTWRIGHT_HOME"));
        return chosen == null || chosen.isEmpty()
                ? Path.of(System.getProperty("user.home"), ".chartwright")
                : Path.of(chosen);
    }
}
