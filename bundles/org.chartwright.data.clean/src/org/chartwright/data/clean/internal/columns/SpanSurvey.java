package org.chartwright.data.clean.internal.columns;

import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chartwright.data.Column;
import org.chartwright.data.Formats;
import org.chartwright.data.Names;
import org.chartwright.data.Notation;
import org.chartwright.data.TimeUnit;
import org.chartwright.data.clean.internal.cells.Cell;
import org.chartwright.data.clean.internal.cells.Spans;
import org.chartwright.data.clean.internal.cells.Tally;
import org.chartwright.data.words.Lexicon;

/** What all the cells of a column say about being durations or times of day, and their conversion. */
public final class SpanSurvey {
    /** Without a hint in the name, what never reaches this many hours is no time of day. */
    private static final double NIGHT_HOURS = 6;

    /** A duration's unit is the first in which its average stays under this. */
    private static final double LARGEST_AVERAGE = 120;

    private final Map<Spans.Form, Tally> forms = new EnumMap<>(Spans.Form.class);
    private final DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    private double pairSeconds;
    private double otherSeconds;
    private boolean typed;

    SpanSurvey() {
        EnumSet.allOf(Spans.Form.class).forEach(form -> forms.put(form, new Tally()));
    }

    /** Returns whether the cell is one of the two. */
    boolean add(Cell cell) {
        Optional<Spans.Span> found = Spans.read(cell.text());
        found.ifPresent(span -> {
            forms.get(span.form()).add(cell);
            range.accept(span.seconds());
            typed |= cell.typed();
            double total = Math.abs(span.seconds()) * cell.count();
            pairSeconds += span.form() == Spans.Form.PAIR ? total : 0;
            otherSeconds += span.form() == Spans.Form.PAIR ? 0 : total;
        });
        return found.isPresent();
    }

    long read() {
        return forms.values().stream().mapToLong(Tally::count).sum();
    }

    private boolean has(Spans.Form form) {
        return forms.get(form).count() > 0;
    }

    /** Whether every cell could be a time of day. */
    boolean fitsADay() {
        return !has(Spans.Form.LENGTH) && range.getMin() >= 0 && range.getMax() <= Spans.DAY;
    }

    private static boolean namesLength(String name) {
        return Lexicon.DURATION.in(name) || Lexicon.LONG_DURATION.in(name) || Lexicon.SHORT_DURATION.in(name);
    }

    /** Whether the cells or the name say which of the two they are. */
    private Optional<Boolean> provenClock(String name) {
        if (has(Spans.Form.CLOCK) || !fitsADay()) {
            return Optional.of(has(Spans.Form.CLOCK));
        }
        boolean clock = Names.words(name).stream().anyMatch(Lexicon.CLOCK::lists);
        return clock == namesLength(name) ? Optional.empty() : Optional.of(clock);
    }

    boolean isClock(String name) {
        return provenClock(name).orElse(range.getMax() >= NIGHT_HOURS * Spans.HOUR);
    }

    public Converted asClock(TextColumn column) {
        if (provenClock(column.name).isEmpty() && !column.isOverridden() && !typed && !Lexicon.TIME.in(column.name)) {
            column.note("cells such as " + example(column)
                    + " were read as times of day. Use --type to make them quantitative if they are durations.");
        }
        return column.convert(
                new Column(column.name, Column.Kind.TIME, "", Notation.TIME_OF_DAY, List.of()),
                "time of day",
                cell -> Spans.read(cell.text()).map(span -> Formats.iso(span.seconds() % Spans.DAY)));
    }

    public Converted asDuration(TextColumn column, Optional<Boolean> chosenMinutes) {
        boolean named = Lexicon.LONG_DURATION.in(column.name) != Lexicon.SHORT_DURATION.in(column.name);
        // Beside 1:02:11, 59:30 is minutes and seconds.
        boolean minutes =
                chosenMinutes.orElse(has(Spans.Form.FULL) || !named || Lexicon.SHORT_DURATION.in(column.name));
        if (has(Spans.Form.PAIR) && chosenMinutes.isEmpty()) {
            column.note("cells such as " + forms.get(Spans.Form.PAIR).example(column.lineWord()) + " were read as "
                    + (minutes ? "minutes and seconds. Use --duration h:mm" : "hours and minutes. Use --duration m:ss")
                    + " to change that.");
        } else if (provenClock(column.name).isEmpty() && !column.isOverridden()) {
            column.note("cells such as " + example(column)
                    + " were read as durations. Use --type to make them temporal if they are times of day.");
        }
        double pairs = minutes ? 1 / Spans.MINUTE : 1;
        double average = (pairs * pairSeconds + otherSeconds) / read();
        List<String> units = List.of("s", "min", "h", "d");
        int unit = IntStream.range(0, units.size())
                .filter(i -> average < LARGEST_AVERAGE * TimeUnit.LINEAR.get(i).seconds())
                .findFirst()
                .orElse(units.size() - 1);
        return column.convert(
                new Column(column.name, Column.Kind.NUMBER, units.get(unit), Notation.DURATION, List.of()),
                "duration",
                cell -> Spans.read(cell.text().matches("\\d+0s|0") ? cell.text().replace("s", "") + " s" : cell.text())
                        .map(span -> (span.form() == Spans.Form.PAIR && minutes
                                ? span.seconds() / Spans.MINUTE
                                : span.seconds()))
                        .map(seconds -> String.valueOf(
                                seconds / TimeUnit.LINEAR.get(unit).seconds())));
    }

    private String example(TextColumn column) {
        return Collections.min(forms.values(), Comparator.comparingLong(Tally::line))
                .example(column.lineWord());
    }
}
