package org.chartwright.data.sql.engine;

import java.util.Map;

/**
 * How a file writes what can be read in two ways, each as the value of the option that would say so.
 *
 * @param proven by the file's own cells
 * @param assumed where they leave it open
 */
public record Conventions(Map<String, String> proven, Map<String, String> assumed) {
    public static final Conventions NONE = new Conventions(Map.of(), Map.of());
}
