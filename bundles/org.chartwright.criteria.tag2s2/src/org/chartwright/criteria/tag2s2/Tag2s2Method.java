package org.chartwright.criteria.tag2s2;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Encoding;
import org.chartwright.chart.IdiomType;
import org.chartwright.chart.Idioms;
import org.chartwright.chart.Proposal;
import org.chartwright.chart.Slot;
import org.chartwright.core.UsageException;
import org.chartwright.core.Watchdog;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formats;
import org.chartwright.data.Table;
import org.chartwright.recommend.Method;
import org.chartwright.recommend.Request;
import org.chartwright.recommend.Survey;
import org.eclipse.core.runtime.IProgressMonitor;

/** The thesis's combinations of time dimensions, dimensions and facts, each tried with every idiom that takes part. */
public final class Tag2s2Method implements Method {
    static final String ID = "tag2s2";

    private static final int MAX_COMBINATIONS = 20_000;

    @Override
    public Plan plan(Survey survey, Request request, Idioms idioms, IProgressMonitor monitor) {
        Table table = survey.table();
        List<Field> times = fields(table, type -> type == FieldType.TEMPORAL);
        List<Field> dimensions = fields(table, FieldType::isCategory);
        List<Field> facts = fields(table, type -> type == FieldType.QUANTITATIVE);
        long count = ((long) (times.size() + dimensions.size()) * dimensions.size() + facts.size() - 1) * facts.size();
        if (count > MAX_COMBINATIONS && request.fields().isEmpty()) {
            throw new UsageException("TAG²S² would try " + Formats.number(count)
                    + " combinations of columns; the limit is " + Formats.number(MAX_COMBINATIONS)
                    + ". Pick a field with --field, or use the default method.");
        }
        List<List<Field>> combinations = new ArrayList<>();
        for (Field across : Stream.concat(times.stream(), dimensions.stream()).toList()) {
            dimensions.forEach(series -> facts.forEach(fact ->
                    combinations.add(across == series ? List.of(series, fact) : List.of(across, series, fact))));
        }
        facts.forEach(x -> facts.stream().filter(y -> y != x).forEach(y -> combinations.add(List.of(x, y))));
        combinations.removeIf(
                fields -> !fields.stream().map(Field::name).toList().containsAll(request.fields()));
        List<IdiomType> types = idioms.all().stream()
                .filter(type -> !type.expectations().isEmpty())
                .toList();
        List<Proposal> proposals = new ArrayList<>();
        for (List<Field> combination : combinations) {
            Watchdog.check(monitor);
            types.forEach(
                    type -> fill(type, combination, facts, table).ifPresent(spec -> proposals.add(Proposal.of(spec))));
        }
        List<String> notes = combinations.isEmpty()
                ? List.of(
                        "Nothing to recommend: TAG²S² needs a dimension and a fact, or two facts. The default method also charts other tables.")
                : List.of();
        return new Plan(proposals, (long) combinations.size() * types.size(), combinations.size(), notes);
    }

    private static List<Field> fields(Table table, Predicate<FieldType> wanted) {
        return table.fields().stream()
                .filter(field -> !field.hidden() && wanted.test(field.type()))
                .toList();
    }

    /** The first field goes across and a second dimension makes the series, whatever the order of the idiom's slots. */
    private static Optional<ChartSpec> fill(IdiomType type, List<Field> combination, List<Field> facts, Table table) {
        if (combination.size() == 3) {
            return type.fillings(combination, table).stream()
                    .filter(spec -> type.slots().stream()
                                    .anyMatch(slot ->
                                            slot.role() == Slot.Role.SERIES && holds(spec, slot, combination.get(1)))
                            && type.slots().stream()
                                    .anyMatch(slot ->
                                            slot.role() == Slot.Role.POSITION && holds(spec, slot, combination.get(0))))
                    .findFirst();
        }
        Optional<ChartSpec> plain = type.fillInOrder(combination, table);
        // An idiom that needs a third fact for size takes the first that is left.
        return combination.get(0).type() != FieldType.QUANTITATIVE
                ? plain
                : plain.or(() -> facts.stream()
                        .filter(fact -> !combination.contains(fact))
                        .min(Comparator.comparing(fact -> fact.min() < 0))
                        .flatMap(size ->
                                type.fillInOrder(List.of(combination.get(0), combination.get(1), size), table)));
    }

    private static boolean holds(ChartSpec spec, Slot slot, Field field) {
        return spec.slots().getOrDefault(slot.name(), Encoding.COUNT).field().equals(field.name());
    }
}
