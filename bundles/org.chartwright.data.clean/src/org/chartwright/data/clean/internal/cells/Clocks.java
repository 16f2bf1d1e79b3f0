package org.chartwright.data.clean.internal.cells;

import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the time of day and the zone that may follow a date. */
final class Clocks {
    static final Pattern CLOCK = Pattern.compile(
            "(?i)(.+?)(?:,? (?:at )?|t|_)(\\d{1,2})(?::(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9}))?)?|(?= ?[ap]\\.?m)) ?([ap])?(?:\\.?m\\.?)? ?(z|utc|gmt|(?:utc|gmt)?[-+]\\d\\d?(?::?\\d\\d)?|[ecmp][sd]t|ces?t|bst)?(?: ?\\[[\\w/+-]+\\])?");
    private static final Map<String, Integer> ZONES = Map.ofEntries(
            Map.entry("est", -5),
            Map.entry("edt", -4),
            Map.entry("cst", -6),
            Map.entry("cdt", -5),
            Map.entry("mst", -7),
            Map.entry("mdt", -6),
            Map.entry("pst", -8),
            Map.entry("pdt", -7),
            Map.entry("cet", 1),
            Map.entry("cest", 2),
            Map.entry("bst", 1));

    private Clocks() {}

    static Duration time(Matcher clock) {
        int hour = Integer.parseInt(clock.group(2));
        if (clock.group(6) != null && hour <= 12) {
            hour = hour % 12 + (clock.group(6).equalsIgnoreCase("p") ? 12 : 0);
        }
        int minute = Integer.parseInt(Objects.toString(clock.group(3), "0"));
        int second = Integer.parseInt(Objects.toString(clock.group(4), "0"));
        int millis = Integer.parseInt((Objects.toString(clock.group(5), "") + "000").substring(0, 3));
        return hour == 24 && minute + second == 0
                ? Duration.ofDays(1)
                : Duration.ofNanos(
                        LocalTime.of(hour, minute, second, millis * 1_000_000).toNanoOfDay());
    }

    static int offset(String zone) {
        String digits = zone.replaceAll("[a-z]", "");
        return digits.isEmpty()
                ? ZONES.getOrDefault(zone, 0) * 3600
                : ZoneOffset.of(digits.replaceFirst("^([-+])(\\d:)", "$10$2")).getTotalSeconds();
    }
}
