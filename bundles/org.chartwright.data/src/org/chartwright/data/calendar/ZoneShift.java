package org.chartwright.data.calendar;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.List;
import org.chartwright.core.UsageException;
import org.chartwright.data.Expr;
import org.chartwright.data.Operation;

/** Moves times from UTC to the clock of a zone. The zone's rules are written out, so that all engines use Java's. */
public final class ZoneShift {
    /** Rules that repeat for ever are followed up to this time, the year 2100. */
    private static final double LATEST = 4_102_444_800.0;

    private ZoneShift() {}

    static ZoneId zone(String text) {
        String given = text.strip();
        try {
            return ZoneId.of(given);
        } catch (DateTimeException e) {
            return ZoneId.getAvailableZoneIds().stream()
                    .filter(given.replace(' ', '_')::equalsIgnoreCase)
                    .findFirst()
                    .map(ZoneId::of)
                    .orElseThrow(() -> new UsageException("There is no time zone \"" + text
                            + "\". Write it like Europe/Paris, America/New_York, UTC or +05:30."));
        }
    }

    /** For times from the first to the last. */
    public static Expr of(Expr time, ZoneId zone, double first, double last) {
        return Operation.ADD.of(
                time, offset(time, changes(zone, first, last), zone.getRules().getOffset(Instant.ofEpochSecond((long)
                        Math.floor(first)))));
    }

    /** Where a zone's clock is set between two times. */
    public static List<ZoneOffsetTransition> changes(ZoneId zone, double first, double last) {
        ZoneRules rules = zone.getRules();
        List<ZoneOffsetTransition> changes = new ArrayList<>();
        for (ZoneOffsetTransition next = rules.nextTransition(Instant.ofEpochSecond((long) Math.floor(first)));
                next != null && next.toEpochSecond() <= Math.min(last, LATEST);
                next = rules.nextTransition(next.getInstant())) {
            changes.add(next);
        }
        return changes;
    }

    /** Halves the changes at each step, so that the expression stays shallow. */
    private static Expr offset(Expr time, List<ZoneOffsetTransition> changes, ZoneOffset before) {
        if (changes.isEmpty()) {
            return new Expr.Constant((double) before.getTotalSeconds());
        }
        int half = changes.size() / 2;
        ZoneOffsetTransition middle = changes.get(half);
        return Operation.IF.of(
                Operation.BELOW.of(time, middle.toEpochSecond()),
                offset(time, changes.subList(0, half), before),
                offset(time, changes.subList(half + 1, changes.size()), middle.getOffsetAfter()));
    }
}
