package org.chartwright.idiom.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Grouping;
import org.chartwright.chart.Level;
import org.chartwright.chart.Slot;
import org.chartwright.data.Expr;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.scene.Datum;

/**
 * The members of a field along one side of the table. Rows that lack the field are a member too, so that totals are
 * whole.
 */
final class Members {
    /** How many keys of a query tell a member: its value, and whether it has any. */
    static final int KEYS = 2;

    /** One line or column. */
    record Member(List<Optional<Object>> key, String label, Datum datum) {
        boolean isNamed() {
            return key.get(0).isPresent();
        }
    }

    private final Binding binding;
    private final Grouping grouping;
    private final Expr key;
    private final List<Member> all = new ArrayList<>();
    private final Map<List<Optional<Object>>, Integer> places = new HashMap<>();
    private final boolean hidesRest;

    /** With at most so many members beside the one for missing values. Of times, the latest stay apart. */
    Members(Chart chart, Binding binding, int limit) {
        this.binding = binding;
        grouping = Grouping.of(chart, binding, binding.is(FieldType.TEMPORAL) ? Integer.MAX_VALUE : limit);
        hidesRest = chart.common("other").equals("off") && grouping.note().isPresent();
        List<Expr> keys = List.of(grouping.key(), present());
        List<Row> found = Stream.concat(
                        chart.query(Query.of(keys, List.of(Measure.ROWS))).stream(),
                        chart.bindings(Slot.Role.VALUE).stream()
                                .filter(value ->
                                        value.encoding().calculation().looksBack() && !binding.is(FieldType.TEMPORAL))
                                .flatMap(value -> value.grouped(keys, List.of(), note -> {}).stream()))
                .toList();
        List<Level> levels =
                grouping.levels(found.stream().filter(row -> row.number(1) == 1).toList(), 0);
        boolean cut = binding.isTime() && levels.size() > Math.max(2, limit);
        List<Level> shown = cut ? levels.subList(levels.size() - Math.max(2, limit) + 1, levels.size()) : levels;
        key = cut
                ? new Expr.Keep(
                        binding.key(),
                        shown.stream().flatMap(level -> level.value().stream()).toList())
                : grouping.key();
        if (cut) {
            all.add(rest(
                    1,
                    "Earlier",
                    Filter.of(binding.key(), Filter.Test.BELOW, shown.get(0).number())));
        }
        shown.stream()
                .filter(level -> !level.isOther() || !hidesRest)
                .forEach(level -> all.add(new Member(
                        List.of(level.value(), Optional.of(1.0)),
                        level.isOther() ? level.datum().entries().get(0).shown() : level.label(),
                        level.datum())));
        if (found.stream().anyMatch(row -> row.number(1) == 0)) {
            all.add(rest(0, "(blank)", Filter.of(binding.key(), Filter.Test.MISSING)));
        }
        all.forEach(member -> places.put(member.key(), places.size()));
    }

    private Member rest(double present, String label, Filter rows) {
        return new Member(
                List.of(Optional.empty(), Optional.of(present)),
                label,
                new Datum(List.of(Datum.Entry.of(binding.title(), label)), List.of(rows)));
    }

    private Expr present() {
        return new Expr.Passes(Filter.present(binding.key()));
    }

    Binding binding() {
        return binding;
    }

    List<Expr> keys() {
        return List.of(key, present());
    }

    Optional<String> note() {
        return grouping.note().map(note -> hidesRest ? note + " Totals include the rest." : note);
    }

    Set<List<Optional<Object>>> everyKey() {
        return places.keySet();
    }

    /**
     * Those with some keys, in their own order if they have one, and else the largest first; or as the option says.
     * Those without a name stay last.
     */
    List<Member> sorted(String sort, Set<List<Optional<Object>>> keys, ToDoubleFunction<Member> size) {
        List<Member> some = keys.stream()
                .map(places::get)
                .filter(Objects::nonNull)
                .sorted()
                .map(all::get)
                .toList();
        if (sort.equals("automatic") && binding.isOrdered() || sort.equals("name") && binding.is(FieldType.TEMPORAL)) {
            return some;
        }
        Map<List<Optional<Object>>, Double> sizes =
                some.stream().collect(Collectors.toMap(Member::key, size::applyAsDouble));
        int sign = sort.equals("ascending") ? 1 : -1;
        Comparator<Member> order = sort.equals("name")
                ? Comparator.comparing(Member::label, String.CASE_INSENSITIVE_ORDER)
                : Comparator.comparingDouble(member -> sign * sizes.get(member.key()));
        return some.stream()
                .sorted(Comparator.comparing((Member member) -> !member.isNamed())
                        .thenComparing((a, b) -> a.isNamed() ? order.compare(a, b) : 0))
                .toList();
    }
}
