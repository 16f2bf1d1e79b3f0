package org.chartwright.recommend.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.core.Watchdog;
import org.chartwright.data.Column;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Names;
import org.chartwright.data.Statistics;
import org.chartwright.data.TimeUnit;
import org.chartwright.recommend.Survey;
import org.eclipse.core.runtime.IProgressMonitor;

/** Finds columns that merely restate others, which is no discovery. */
final class Restatements {
    static final int MIN_ROWS = 8;
    private static final int CHECKED_ROWS = 300;
    private static final int MAX_FORMULA_FIELDS = 60;

    private final Map<Set<String>, String> reasons = new HashMap<>();
    private final Map<String, String> parents = new HashMap<>();
    private final Set<String> copies = new HashSet<>();
    private final Set<String> totals = new HashSet<>();
    private final List<String> notes = new ArrayList<>();

    Restatements(List<Sampled> columns, List<List<Field>> series, Survey survey, IProgressMonitor monitor) {
        for (List<Field> group : series) {
            Field last = group.get(group.size() - 1);
            for (Field earlier : group.subList(0, group.size() - 1)) {
                copies.add(earlier.name());
                relate(last.name(), earlier.name(), "they are one quantity at two times");
            }
        }
        for (int i = 0; i < columns.size(); i++) {
            Watchdog.check(monitor);
            Sampled a = columns.get(i);
            for (Sampled b : columns.subList(i + 1, columns.size())) {
                boolean likely = survey.strength(a.name(), b.name()) > 0.3
                        || a.ids().length < 60
                        || !a.is(FieldType.QUANTITATIVE) && !b.is(FieldType.QUANTITATIVE);
                if (likely && a.ids().length >= MIN_ROWS && !copies.contains(a.name()) && !copies.contains(b.name())) {
                    compare(a, b);
                }
            }
        }
        List<Sampled> measures = columns.stream()
                .filter(column -> column.is(FieldType.QUANTITATIVE))
                .toList();
        for (int total = 0; total < measures.size(); total++) {
            Watchdog.check(monitor);
            findFormula(measures, total);
        }
    }

    Optional<String> between(String a, String b) {
        return a.equals(b) ? Optional.empty() : Optional.ofNullable(reasons.get(Set.of(a, b)));
    }

    /** Whether another column says all that this one does. */
    boolean isCopy(String name) {
        return copies.contains(name);
    }

    boolean isTotal(String name) {
        return totals.contains(name);
    }

    String family(String name) {
        return parents.containsKey(name) ? family(parents.get(name)) : name;
    }

    List<String> notes() {
        return notes;
    }

    private void compare(Sampled a, Sampled b) {
        if (a.is(FieldType.IDENTIFIER) || b.is(FieldType.IDENTIFIER)) {
            return;
        }
        if (a.is(FieldType.QUANTITATIVE) && b.is(FieldType.QUANTITATIVE)) {
            compareMeasures(a, b);
        } else if (a.is(FieldType.QUANTITATIVE) || b.is(FieldType.QUANTITATIVE)) {
            Sampled measure = a.is(FieldType.QUANTITATIVE) ? a : b;
            Sampled group = measure == a ? b : a;
            if (group.field().type().isCategory() && Dependence.areBands(measure, group)) {
                relate(measure.name(), group.name(), group.name() + " only puts " + measure.name() + " into bands");
            } else if (group.distinct() == 2 && Dependence.isZeroFlag(measure, group)) {
                reasons.put(
                        Set.of(measure.name(), group.name()),
                        group.name() + " only says whether " + measure.name() + " is zero");
            }
        } else if (a.is(FieldType.TEMPORAL) || b.is(FieldType.TEMPORAL)) {
            boolean aIsFiner = a.is(FieldType.TEMPORAL)
                    && (!b.is(FieldType.TEMPORAL)
                            || a.field().resolution().compareTo(b.field().resolution()) <= 0);
            compareWithTime(aIsFiner ? a : b, aIsFiner ? b : a);
        } else {
            boolean down = Dependence.determines(a.ids(), b.ids());
            boolean up = Dependence.determines(b.ids(), a.ids());
            if (down && up) {
                boolean keepSecond = wordiness(b) > wordiness(a);
                copy(keepSecond ? b : a, keepSecond ? a : b, "they are two names for the same thing");
            } else if (down || up) {
                relate(
                        (down ? b : a).name(),
                        (down ? a : b).name(),
                        "each " + (down ? a : b).field().phrase() + " belongs to one "
                                + (down ? b : a).field().phrase());
            }
        }
    }

    private void compareMeasures(Sampled a, Sampled b) {
        double r = Math.abs(Statistics.correlation(a.numbers(), b.numbers()));
        if (Names.areStates(a.name(), b.name()) || Names.areStates(b.name(), a.name())) {
            relate(a.name(), b.name(), "they are one quantity before and after");
        } else if (r > (a.ids().length < 30 ? 0.99999 : 0.9993)) {
            copy(a, b, "one follows the other almost exactly");
        } else if (a.ids().length >= 30
                && a.distinct() > 20
                && Math.abs(Statistics.correlation(Dependence.ranks(a), Dependence.ranks(b))) > 0.99999) {
            relate(a.name(), b.name(), "one is computed from the other");
        } else if (r > 0.8
                && Names.words(a.field().label()).stream()
                        .anyMatch(word -> word.length() > 2
                                && Names.words(b.field().label()).contains(word))
                && isVariant(a.name() + " " + b.name())) {
            relate(a.name(), b.name(), "they are two readings of one quantity");
        }
    }

    private static boolean isVariant(String names) {
        return Names.words(names).stream()
                .anyMatch(List.of(
                        "min",
                        "max",
                        "mean",
                        "avg",
                        "average",
                        "median",
                        "low",
                        "high",
                        "total",
                        "net",
                        "gross",
                        "adj",
                        "adjusted",
                        "lower",
                        "upper")::contains);
    }

    private void compareWithTime(Sampled time, Sampled other) {
        if (other.is(FieldType.TEMPORAL) && Statistics.correlation(time.numbers(), other.numbers()) > 0.98) {
            copy(time, other, "they are one time axis");
            return;
        }
        // Any calendar part has few values, and a noise column fails at once, so this is quick.
        for (TimeUnit unit : other.distinct() > 60
                ? List.<TimeUnit>of()
                : List.of(
                        TimeUnit.YEAR,
                        TimeUnit.MONTH_OF_YEAR,
                        TimeUnit.WEEKDAY,
                        TimeUnit.HOUR_OF_DAY,
                        TimeUnit.MONTH)) {
            int stride = Math.max(1, time.ids().length / CHECKED_ROWS);
            int[] periods = Sampled.ids(IntStream.range(0, time.ids().length / stride)
                    .mapToDouble(i -> time.numbers()[i * stride])
                    .map(value -> Double.isNaN(value) ? value : unit.of(value))
                    .toArray());
            int[] values = IntStream.range(0, periods.length)
                    .map(i -> other.ids()[i * stride])
                    .toArray();
            if (Dependence.determines(periods, values)) {
                if (Dependence.determines(values, periods)) {
                    copy(time, other, "they are one time axis");
                } else {
                    reasons.put(Set.of(time.name(), other.name()), other.name() + " follows from " + time.name());
                }
                return;
            }
        }
    }

    /** Looks for the measure as the sum of its neighbours, or as the sum or product of any two others. */
    private void findFormula(List<Sampled> measures, int at) {
        Sampled total = measures.get(at);
        int[] rows = IntStream.range(0, total.numbers().length)
                .filter(i -> Math.abs(total.numbers()[i]) > 0)
                .toArray();
        int[] checked = IntStream.range(0, Math.min(rows.length, CHECKED_ROWS))
                .map(i -> rows[(int) ((long) i * rows.length / Math.min(rows.length, CHECKED_ROWS))])
                .toArray();
        for (int direction : new int[] {-1, 1}) {
            List<Sampled> parts = new ArrayList<>();
            for (int i = at + direction;
                    i >= 0 && i < measures.size() && parts.size() < MAX_FORMULA_FIELDS;
                    i += direction) {
                parts.add(measures.get(i));
                if (parts.size() > 2
                        && Dependence.holds(
                                total,
                                checked,
                                row -> parts.stream()
                                        .mapToDouble(part -> part.numbers()[row])
                                        .filter(Double::isFinite)
                                        .sum())) {
                    total(total, parts);
                }
            }
        }
        List<Sampled> others = measures.stream()
                .filter(other -> other != total)
                .limit(MAX_FORMULA_FIELDS)
                .toList();
        for (int i = 0; i < others.size(); i++) {
            Sampled a = others.get(i);
            for (Sampled b : others.subList(i + 1, others.size())) {
                if (Dependence.holds(total, checked, row -> a.numbers()[row] + b.numbers()[row])) {
                    total(total, List.of(a, b));
                } else if (Dependence.holds(total, checked, row -> a.numbers()[row] * b.numbers()[row])) {
                    Stream.of(a, b)
                            .forEach(part -> reasons.putIfAbsent(
                                    Set.of(total.name(), part.name()),
                                    total.name() + " is " + a.name() + " times " + b.name()));
                }
            }
        }
    }

    private void total(Sampled total, List<Sampled> parts) {
        totals.add(total.name());
        for (Sampled part : parts) {
            String reason = part.name() + " is a part of " + total.name();
            if (Statistics.correlation(total.numbers(), part.numbers()) > 0.9) {
                relate(total.name(), part.name(), reason);
            } else {
                reasons.putIfAbsent(Set.of(total.name(), part.name()), reason);
            }
        }
    }

    private static double wordiness(Sampled column) {
        return column.field().kind() != Column.Kind.TEXT
                ? 0
                : column.field().levels().stream()
                        .mapToInt(level -> Math.min(
                                12, level.toString().replaceAll("\\P{L}", "").length()))
                        .average()
                        .orElse(Names.words(column.name()).contains("name") ? 2 : 1);
    }

    private void copy(Sampled kept, Sampled dropped, String reason) {
        copies.add(dropped.name());
        notes.add(dropped.name() + " is not charted beside " + kept.name() + ", since " + reason + ".");
        relate(kept.name(), dropped.name(), reason);
    }

    private void relate(String a, String b, String reason) {
        reasons.putIfAbsent(Set.of(a, b), reason);
        if (!family(a).equals(family(b))) {
            parents.put(family(b), family(a));
        }
    }
}
