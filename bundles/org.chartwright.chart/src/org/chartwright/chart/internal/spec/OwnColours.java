package org.chartwright.chart.internal.spec;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chartwright.core.UsageException;
import org.chartwright.scene.Rgb;

/** The colours that the user names: hues in their order, and those of some levels by their labels. */
public record OwnColours(List<Rgb> hues, Map<String, Rgb> levels) {
    private static final Pattern ITEM = Pattern.compile("(?s)(?:(.+?)\\s*=\\s*)?#(\\p{XDigit}{6})");

    public static OwnColours of(List<String> items) {
        List<Rgb> hues = new ArrayList<>();
        Map<String, Rgb> levels = new LinkedHashMap<>();
        for (String item : items) {
            Matcher parts = ITEM.matcher(item);
            if (parts.matches() && parts.group(1) == null) {
                hues.add(colour(parts));
            } else if (parts.matches()) {
                levels.put(parts.group(1), colour(parts));
            } else if (!item.equalsIgnoreCase("standard")) {
                throw new UsageException("palette must be like #0072b2 or North=#0072b2, not \"" + item + "\".");
            }
        }
        return new OwnColours(hues, levels);
    }

    static Map<String, Rgb> ofLevels(List<String> items) {
        Map<String, Rgb> levels = new LinkedHashMap<>();
        for (String item : items) {
            Matcher parts = ITEM.matcher(item);
            if (!parts.matches() || parts.group(1) == null) {
                throw new UsageException("colours must be like North=#0072b2, not \"" + item + "\".");
            }
            levels.put(parts.group(1), colour(parts));
        }
        return levels;
    }

    private static Rgb colour(Matcher parts) {
        return new Rgb(Integer.parseInt(parts.group(2), 16));
    }
}
