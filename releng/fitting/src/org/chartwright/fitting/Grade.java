package org.chartwright.fitting;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Channel;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Slot;
import org.chartwright.chart.Task;
import org.chartwright.core.Ids;
import org.chartwright.data.Aggregate;

/**
 * How a chart stands to its table's label.
 *
 * @param told the places of the stories that it tells: it shows their columns, and at most one more
 * @param apt whether it also has the form, the aggregate and the direction that the analyst would give one of them
 * @param exact whether it tells one without another column
 * @param junk whether it uses an id as data, or only relates columns that go together by definition
 */
record Grade(List<Integer> told, boolean apt, boolean exact, boolean junk) {
    /** The labels' sorts of chart, by the shapes of answer that an idiom draws. */
    private static final Map<String, Set<String>> FORMS = Map.of(
            "groups",
            Set.of("bars"),
            "crossed",
            Set.of("bars", "grid"),
            "course",
            Set.of("line"),
            "relation",
            Set.of("dots"),
            "spread",
            Set.of("spread"),
            "parts",
            Set.of("parts"),
            "shares",
            Set.of("parts"),
            "change",
            Set.of("change"),
            "regions",
            Set.of("map"),
            "positions",
            Set.of("map"));

    /** What a story counts for if it is drawn in another way than the analyst's. */
    private static final double INAPT = 0.45;

    /** The same if a further column is in the way. At full credit, a model learns to add one to every chart. */
    private static final double PADDED = 0.7;

    /** What it is worth, from 0 to 1. */
    double credit() {
        return told.isEmpty() || junk ? 0 : (apt ? 1 : INAPT) * (exact ? 1 : PADDED);
    }

    static Grade of(Chart chart, Label label) {
        Set<String> fold = keys(chart.spec().fold().stream().flatMap(own -> own.columns().stream()));
        Set<String> core = keys(chart.bindings().stream()
                .filter(binding -> !isDecoration(binding))
                .map(binding -> binding.encoding().field()));
        Set<String> decoration =
                keys(chart.bindings().stream().map(binding -> binding.encoding().field()));
        decoration.removeAll(core);
        Set<String> shown = keys(chart.columns().stream());
        shown.removeAll(decoration);
        // A story is not well drawn if one of its numbers is only bands of colour on another's chart.
        Set<String> plain = new HashSet<>(shown);
        plain.removeAll(keys(
                chart
                        .first(Slot.Role.SERIES)
                        .map(Binding::field)
                        .filter(series -> series.formula().isPresent())
                        .stream()
                        .flatMap(series -> series.origins().stream())));
        boolean map = chart.type().geographic();
        List<Integer> told = IntStream.range(0, label.stories().size())
                .filter(i -> (map || !label.stories().get(i).kind().equals("map"))
                        && tells(label.stories().get(i), shown, fold, 1))
                .boxed()
                .toList();
        return new Grade(
                told,
                told.stream()
                        .map(label.stories()::get)
                        .anyMatch(story -> isApt(chart, story, core)
                                && (tells(story, shown, fold, 0) || tells(story, plain, fold, 1))),
                told.stream().anyMatch(i -> tells(label.stories().get(i), shown, fold, 0)),
                !Collections.disjoint(shown, label.never())
                        || fold.isEmpty()
                                && !map
                                && core.size() > 1
                                && label.obvious().stream().anyMatch(group -> group.containsAll(core)));
    }

    private static Set<String> keys(Stream<String> names) {
        return names.filter(name -> !name.isEmpty()).map(Label::key).collect(Collectors.toCollection(HashSet::new));
    }

    /** The names of dots, and their size. */
    private static boolean isDecoration(Binding binding) {
        return binding.slot().role() == Slot.Role.ITEM && binding.slot().optional()
                || binding.slot().channel() == Channel.AREA && binding.slot().role() == Slot.Role.VARIABLE;
    }

    private static boolean tells(Label.Wanted story, Set<String> shown, Set<String> fold, int spare) {
        return story.ways().stream()
                .anyMatch(way -> picks(way, shown).anyMatch(picked -> {
                    long folded = picked.stream().filter(fold::contains).count();
                    long extra = shown.stream()
                                    .filter(name -> !picked.contains(name) && !fold.contains(name))
                                    .count()
                            + (!fold.isEmpty() && folded == 0 ? 1 : 0);
                    return (folded <= 1 || !Set.of("relation", "outcome").contains(story.kind()))
                            && extra <= (way.size() > 1 ? spare : 0);
                }));
    }

    /** Each way to take a different one of the shown columns for each of a story's. */
    private static Stream<List<String>> picks(List<Set<String>> way, Set<String> shown) {
        return way.isEmpty()
                ? Stream.of(List.of())
                : picks(way.subList(1, way.size()), shown)
                        .flatMap(rest -> way.get(0).stream()
                                .filter(name -> shown.contains(name) && !rest.contains(name))
                                .map(name -> Stream.concat(Stream.of(name), rest.stream())
                                        .toList()));
    }

    private static boolean isApt(Chart chart, Label.Wanted story, Set<String> core) {
        Optional<Binding> value = chart.first(Slot.Role.VALUE);
        Set<String> combined = value.map(own -> own.countsRows()
                        ? chart.first(Slot.Role.SERIES).isPresent() ? Set.of("count", "rate") : Set.of("count")
                        : own.aggregate().addsUp()
                                ? Set.of("sum")
                                : own.aggregate() == Aggregate.MEAN
                                        ? Set.of("mean", "rate")
                                        : Set.of(Ids.of(own.aggregate())))
                .orElse(Set.of("none"));
        boolean spread = chart.type().tasks().indexOf(Task.DISTRIBUTION) == 0;
        boolean rowByRow = story.combine().equals(Set.of("none")) && !combined.contains("count");
        String explained = value.or(() -> chart.find(Channel.Y))
                .map(own -> Label.key(own.encoding().field()))
                .orElse("");
        return chart.type().answers().stream()
                        .flatMap(answer -> FORMS.getOrDefault(answer.shape(), Set.of()).stream())
                        .anyMatch(story.forms()::contains)
                && (rowByRow
                        || !Collections.disjoint(
                                story.combine(), spread ? Set.of("none", "count", "median") : combined))
                && !(story.kind().equals("outcome")
                        && story.ask().indexOf(explained) > 0
                        && core.contains(story.ask().get(0)));
    }
}
