package org.chartwright.exporter.office;

import java.io.IOException;
import org.chartwright.scene.Rgb;

/** Runs POI where it can find its schemas and its services. */
final class Poi {
    /** Work that reads or writes. */
    interface Work {
        void run() throws IOException;
    }

    private Poi() {}

    static void run(Work work) throws IOException {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(Poi.class.getClassLoader());
        try {
            work.run();
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    /** Office reads "_x0041_" as the letter A, unless its first character is escaped in the same way. */
    static String literal(String text) {
        return legal(text).replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_");
    }

    /** With a space for each character that XML cannot hold. */
    static String legal(String text) {
        return text.replaceAll("[\\p{Cntrl}\\p{Cs}\\x{FFFE}\\x{FFFF}&&[^\\n\\t]]", " ");
    }

    static java.awt.Color colour(Rgb rgb) {
        return new java.awt.Color(rgb.red(), rgb.green(), rgb.blue());
    }
}
