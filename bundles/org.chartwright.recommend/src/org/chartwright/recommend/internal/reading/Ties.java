package org.chartwright.recommend.internal.reading;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chartwright.core.Memo;
import org.chartwright.core.Parallel;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Names;
import org.eclipse.core.runtime.IProgressMonitor;

/** The pairs of columns that go together by construction, which is no discovery. */
public final class Ties {
    /** Fewer rows than this prove no tie. */
    static final int MIN_ROWS = 8;

    /** Pairs that are weaker than this are not looked into, unless the table is too short to tell. */
    private static final double WORTH_A_LOOK = 0.3;

    private static final int SHORT_TABLE = 60;
    private static final Pattern NUMBERED = Pattern.compile("(\\D{2,}+)(\\d)");

    /** How two columns are tied. */
    enum Kind {
        /** Either says all that the other does, so only one is charted. */
        COPY,
        /** The first says all that the second does, and more. */
        COARSER,
        HIERARCHY,
        BANDS,
        NOT_APPLICABLE,
        VARIANT,
        SUM,
        DIFFERENCE,
        PRODUCT,
        PART,
        CALENDAR,
        FORMULA,
        /** One quantity at two times. Its change is a story, but that the two agree is none. */
        STATES
    }

    /** A tie. Where one column is made from the other, it is the second. */
    record Found(Sampled first, Sampled second, Kind kind, String reason) {}

    private final Map<Set<String>, Found> found = new LinkedHashMap<>();
    private final List<List<Field>> periods;
    private final Memo memo = new Memo();

    public Ties(Sample sample, IProgressMonitor monitor) {
        periods = Periods.series(sample.columns().stream().map(Sampled::field).toList());
        for (Sampled made : sample.columns()) {
            made.field().inputs().stream()
                    .filter(input -> input.type() != FieldType.TEMPORAL)
                    .flatMap(input -> sample.column(input.name()).stream())
                    .forEach(input -> add(
                            new Found(input, made, Kind.FORMULA, made.name() + " is computed from " + input.name())));
        }
        Set<String> earlier = new HashSet<>();
        for (List<Field> series : periods) {
            Sampled last = sample.column(series.get(series.size() - 1).name()).orElseThrow();
            for (Field field : series.subList(0, series.size() - 1)) {
                earlier.add(field.name());
                add(new Found(
                        sample.column(field.name()).orElseThrow(),
                        last,
                        Kind.STATES,
                        "they are one quantity at two times"));
            }
        }
        List<Sampled> columns = sample.columns().stream()
                .filter(column -> !column.is(FieldType.IDENTIFIER) && !earlier.contains(column.name()))
                .toList();
        MeasureTies measures = new MeasureTies(sample);
        Parallel.map(
                        IntStream.range(0, columns.size()).boxed().toList(),
                        4,
                        i -> columns.subList(i + 1, columns.size()).stream()
                                .flatMap(other -> compare(sample, measures, columns.get(i), other).stream())
                                .toList(),
                        monitor)
                .forEach(ties -> ties.forEach(this::add));
        // A formula says more than that two columns are alike, unless they are copies.
        new Formulas(sample.columns().stream().filter(Sampled::isNumeric).toList())
                .find(monitor)
                .forEach(tie -> found.merge(
                        key(tie),
                        tie,
                        (old, formula) -> old.kind() == Kind.PART || old.kind() == Kind.VARIANT ? formula : old));
    }

    private static Set<String> key(Found tie) {
        return Set.of(tie.first().name(), tie.second().name());
    }

    private void add(Found tie) {
        found.putIfAbsent(key(tie), tie);
    }

    private static Optional<Found> compare(Sample sample, MeasureTies measures, Sampled a, Sampled b) {
        if (areOfOtherEntries(sample, a, b)) {
            return Optional.of(new Found(a, b, Kind.NOT_APPLICABLE, "they belong to different entries of a row"));
        }
        boolean aMeasures = a.is(FieldType.QUANTITATIVE);
        boolean bMeasures = b.is(FieldType.QUANTITATIVE);
        boolean timed = a.is(FieldType.TEMPORAL) || b.is(FieldType.TEMPORAL);
        boolean worthALook = sample.strength(a, b) > WORTH_A_LOOK
                || a.size() < SHORT_TABLE
                || timed
                || !aMeasures && !bMeasures
                || Names.areStates(a.heading(), b.heading())
                || Names.areStates(b.heading(), a.heading());
        if (!worthALook || a.size() < MIN_ROWS && !(aMeasures && bMeasures)) {
            return Optional.empty();
        }
        if (timed) {
            return TimeTies.between(a, b);
        }
        if (aMeasures && bMeasures) {
            return measures.between(a, b);
        }
        if (!aMeasures && !bMeasures) {
            return CategoryTies.between(a, b);
        }
        // A table of just these two has nothing else to say, even if each group has one value.
        return CategoryTies.withMeasure(aMeasures ? a : b, aMeasures ? b : a)
                .filter(tie -> tie.kind() != Kind.HIERARCHY || sample.columns().size() > 2);
    }

    /** Where a row lists several entries, "votes2" goes with "party2" and not with "party1". */
    private static boolean areOfOtherEntries(Sample sample, Sampled a, Sampled b) {
        if (a.is(FieldType.QUANTITATIVE) == b.is(FieldType.QUANTITATIVE)) {
            return false;
        }
        Matcher first = NUMBERED.matcher(a.name());
        Matcher second = NUMBERED.matcher(b.name());
        return first.matches()
                && second.matches()
                && !first.group(1).equals(second.group(1))
                && !first.group(2).equals(second.group(2))
                && sample.column(first.group(1) + second.group(2)).isPresent()
                && sample.column(second.group(1) + first.group(2)).isPresent();
    }

    Collection<Found> all() {
        return found.values();
    }

    Optional<Found> between(String a, String b) {
        return a.equals(b) ? Optional.empty() : Optional.ofNullable(found.get(Set.of(a, b)));
    }

    /** Columns whose names differ only by a period, each series in the order of time. */
    List<List<Field>> periods() {
        return periods;
    }

    /** Whether it applies only to some answers of an earlier column, from which it then borrows its effects. */
    boolean isFollowUp(Field field) {
        return field.distinct() > 2 && names(Found::second, Kind.NOT_APPLICABLE).contains(field.name());
    }

    boolean isEarlierState(Field field) {
        return names(Found::first, Kind.STATES).contains(field.name());
    }

    /** Whether other columns are parts of it, or it is their difference. */
    boolean isWhole(String name) {
        return names(Found::second, Kind.SUM, Kind.DIFFERENCE).contains(name);
    }

    /** Whether a column is the sum, difference or product of others. */
    boolean isComputed(String name) {
        return names(Found::second, Kind.SUM, Kind.DIFFERENCE, Kind.PRODUCT).contains(name);
    }

    /** The columns on one side of the ties of some kinds. Those kinds are always asked about for the same side. */
    private Set<String> names(Function<Found, Sampled> side, Kind... kinds) {
        List<Kind> wanted = List.of(kinds);
        return memo.get(
                wanted,
                () -> all().stream()
                        .filter(tie -> wanted.contains(tie.kind()))
                        .map(tie -> side.apply(tie).name())
                        .collect(Collectors.toSet()));
    }
}
