package org.chartwright.ui.compose;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.chartwright.board.Toolkit;
import org.chartwright.chart.Annotation;
import org.chartwright.chart.Channel;
import org.chartwright.chart.Chart;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Encoding;
import org.chartwright.chart.Grid;
import org.chartwright.chart.References;
import org.chartwright.chart.Slot;
import org.chartwright.core.UsageException;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Condition;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Fold;
import org.chartwright.data.Formats;
import org.chartwright.data.Table;
import org.chartwright.recommend.Recommendation;
import org.chartwright.recommend.Request;
import org.chartwright.recommend.TableQuestion;
import org.chartwright.scene.Scene;
import org.chartwright.scene.Size;
import org.chartwright.ui.rows.Subset;
import org.eclipse.core.runtime.IProgressMonitor;

/**
 * Works out the chart that follows from an edit, and keeps every setting that still applies. It queries, so it runs in
 * a job.
 */
public record Composer(Toolkit toolkit, Table table, Request request, IProgressMonitor monitor) {

    public Composer {
        request = Requests.fitted(request, table);
    }

    public static boolean isColour(Slot slot) {
        return slot.channel() == Channel.HUE && slot.role() != Slot.Role.POSITION || slot.channel() == Channel.OFFSET;
    }

    /** Whether a slot's numbers are written out, as in a table. */
    public static boolean isWritten(Slot slot) {
        return slot.role() == Slot.Role.VALUE && slot.channel() == Channel.LABEL;
    }

    public Chart bind(ChartSpec spec) {
        return toolkit.idioms().bind(spec, table, monitor);
    }

    /** The spec with its defaults written out, once it has been drawn from all rows. */
    public ChartSpec checked(ChartSpec spec) {
        Chart chart = bind(spec);
        chart.layOut(Size.DEFAULT, "");
        return chart.spec();
    }

    /** Lays a chart out from the sample. */
    public Scene sketch(ChartSpec spec, Size size) {
        return toolkit.idioms().bind(spec, table.sample(), monitor).layOut(size, "");
    }

    List<Field> fields(ChartSpec spec) {
        return spec.slots().values().stream()
                .map(Encoding::field)
                .filter(name -> !name.isEmpty())
                .distinct()
                .map(spec.rows(table, monitor)::field)
                .toList();
    }

    /** With a field in a slot, or that slot emptied for an empty name. The type changes only if it must. */
    public ChartSpec put(ChartSpec spec, Slot slot, String name) {
        Map<String, Encoding> slots = new LinkedHashMap<>(spec.slots());
        Optional<Encoding> old = Optional.ofNullable(slots.remove(slot.name()));
        boolean written = isWritten(slot);
        // A field that moves from another slot changes places with the one that was here. A table may show one twice.
        spec.slots().forEach((other, encoding) -> {
            if (!other.equals(slot.name())
                    && !(written && encoding.aggregate().isPresent())
                    && !name.isEmpty()
                    && encoding.field().equals(name)) {
                old.filter(left -> !left.field().isEmpty())
                        .ifPresentOrElse(
                                left -> slots.put(other, Encoding.of(left.field())), () -> slots.remove(other));
            }
        });
        if (!name.isEmpty()) {
            Field field = spec.rows(table, monitor).field(name);
            boolean counted = slot.role() == Slot.Role.VALUE
                    && (field.type() == FieldType.IDENTIFIER
                            || written
                                    && field.type() != FieldType.QUANTITATIVE
                                    && field.asMeasure("").isEmpty());
            slots.put(slot.name(), counted ? Encoding.of(name).withAggregate(Aggregate.DISTINCT) : Encoding.of(name));
        }
        ChartSpec changed =
                new ChartSpec(spec.idiom(), slots, spec.filters(), spec.fold(), spec.options(), spec.formulas());
        return new Salvage(this)
                .of(changed)
                .filter(any -> !fields(changed).isEmpty())
                .orElseGet(() -> best(spec, fields(changed), name, other -> other.role() == slot.role()));
    }

    /** With one more field, in a slot of the kind that is wanted if any type has one. */
    public ChartSpec add(ChartSpec spec, String name, Predicate<Slot> wanted) {
        return best(
                spec,
                Subset.joined(fields(spec), List.of(spec.rows(table, monitor).field(name))),
                name,
                wanted);
    }

    /** With just these of the table's fields. */
    public ChartSpec showing(ChartSpec spec, List<String> names) {
        ChartSpec unfolded = spec.fold().isEmpty()
                ? spec
                : ChartEdits.BLANK.withFilters(spec.filters()).withFormulas(spec.formulas());
        return best(
                unfolded,
                names.stream().map(unfolded.rows(table, monitor)::field).toList(),
                "",
                slot -> true);
    }

    private ChartSpec best(ChartSpec spec, List<Field> fields, String added, Predicate<Slot> wanted) {
        if (fields.isEmpty()) {
            return ChartEdits.BLANK.withFilters(spec.filters()).withFormulas(spec.formulas());
        }
        List<Recommendation> answers = toolkit.recommender().answer(table, question(spec, fields), request, monitor);
        List<Recommendation> adoptions = screened(
                spec,
                fields,
                toolkit.idioms().all().stream()
                        .flatMap(type -> type.adoptions(spec, fields, spec.rows(table, monitor)).stream()
                                .limit(type.composable() ? 1 : Long.MAX_VALUE))
                        .toList());
        return new Continuity(
                        toolkit.idioms(),
                        spec,
                        chart -> chart.bindings().stream()
                                .noneMatch(binding ->
                                        binding.encoding().field().equals(added) && !wanted.test(binding.slot())))
                .order(Stream.concat(answers.stream(), adoptions.stream()).toList())
                .flatMap(chart -> new Salvage(this)
                                .of(
                                        answers.contains(chart)
                                                ? taking(spec, chart.chart().spec())
                                                : chart.chart().spec())
                                .stream())
                .findFirst()
                .orElseThrow(() -> new UsageException("No chart type shows "
                        + Formats.list(fields.stream().map(Field::name).toList())
                        + (fields.size() > 1 ? " together. Take one out first." : ".")));
    }

    /** Some fields as a question. What a chart of several explained stays explained. */
    private TableQuestion question(ChartSpec spec, List<Field> fields) {
        List<String> explained = toolkit
                .idioms()
                .find(spec.idiom())
                .filter(any -> spec.fields().size() > 1)
                .stream()
                .flatMap(type -> type.slots().stream())
                .filter(slot -> slot.role() == Slot.Role.VALUE
                        || slot.role() == Slot.Role.VARIABLE && slot.channel() == Channel.Y)
                .map(slot ->
                        spec.slots().getOrDefault(slot.name(), Encoding.COUNT).field())
                .toList();
        return TableQuestion.of(fields.stream()
                        .map(Field::name)
                        .sorted(Comparator.comparing(name -> !explained.contains(name)))
                        .flatMap(name -> spec
                                .fold()
                                .filter(fold ->
                                        fold.key().equals(name) || fold.value().equals(name))
                                .map(Fold::columns)
                                .orElse(List.of(name))
                                .stream())
                        .distinct()
                        .toList())
                .withFormulas(spec.formulas())
                .withFilters(spec.filters());
    }

    /** Some charts, judged as answers to the question of some fields. */
    List<Recommendation> screened(ChartSpec spec, List<Field> fields, List<ChartSpec> specs) {
        return fields.isEmpty()
                ? List.of()
                : toolkit.recommender().screen(table, question(spec, fields), specs, request, monitor);
    }

    /** The best charts that have this one's fields and more, each with another addition. */
    public List<Recommendation> completions(ChartSpec spec) {
        Table rows = table.derive(spec.formulas(), monitor).where(spec.filters(), monitor);
        Set<Set<String>> seen = new HashSet<>(Set.of(Set.copyOf(spec.fields())));
        return toolkit.recommender().rank(rows, request.withFields(spec.fields()), monitor).charts().stream()
                .filter(chart -> seen.add(Set.copyOf(chart.chart().spec().fields())))
                .toList();
    }

    /** A chart that was put forward, with the user's filters and, as far as they apply, settings. */
    public ChartSpec taking(ChartSpec spec, ChartSpec offered) {
        ChartSpec filtered = offered.withFilters(Subset.joined(spec.filters(), offered.filters()))
                .withFormulas(Subset.joined(spec.formulas(), offered.formulas()));
        List<String> order = List.copyOf(offered.slots().keySet());
        return toolkit
                .idioms()
                .get(offered.idiom())
                .adoptions(spec, fields(filtered), filtered.rows(table, monitor))
                .stream()
                .filter(own -> !spec.slots().isEmpty()
                        && offered.fold().equals(spec.fold())
                        && own.slots().keySet().equals(offered.slots().keySet())
                        && order.stream()
                                .allMatch(slot -> own.slots()
                                        .get(slot)
                                        .field()
                                        .equals(offered.slots().get(slot).field())))
                .flatMap(own -> new Salvage(this).of(merged(spec, own, filtered)).stream())
                .findFirst()
                .orElse(filtered);
    }

    /** What was offered, with the options that were carried over, and the transforms of the fields that had some. */
    private static ChartSpec merged(ChartSpec before, ChartSpec carried, ChartSpec offered) {
        Map<String, Encoding> slots = new LinkedHashMap<>(offered.slots());
        slots.replaceAll((slot, own) -> before.slots().values().stream()
                        .anyMatch(old -> old.field().equals(own.field())
                                && (old.aggregate().isPresent()
                                        || old.unit().isPresent()
                                        || old.log() && own.aggregate().isEmpty()))
                ? carried.slots().getOrDefault(slot, own)
                : own);
        Map<String, String> options = new HashMap<>(offered.options());
        options.putAll(carried.options());
        return new ChartSpec(offered.idiom(), slots, offered.filters(), offered.fold(), options, offered.formulas());
    }

    /** With what runs across now running up. */
    public ChartSpec swapped(ChartSpec spec) {
        ChartSpec turned = Stream.of("range", "title")
                .reduce(
                        spec,
                        (own, part) -> own.withOption(
                                        "x-" + part, spec.options().getOrDefault("y-" + part, ""))
                                .withOption("y-" + part, spec.options().getOrDefault("x-" + part, "")),
                        (first, second) -> second);
        return new Turning(this, bind(turned))
                .ways()
                .flatMap(way -> new Salvage(this).of(way).stream())
                .findFirst()
                .orElseThrow(() -> new UsageException("This chart type has no axes that could change places."));
    }

    /** With a reference line near the average, to be dragged from there. */
    public ChartSpec withLine(ChartSpec spec) {
        Chart chart = bind(spec);
        Optional<Grid> grid = chart.first(Slot.Role.POSITION)
                .flatMap(any -> chart.first(Slot.Role.VALUE))
                .map(any -> Grid.of(chart));
        double level = References.average(chart, Annotation.of(Annotation.Kind.AVERAGE), grid)
                .orElseThrow(() -> new UsageException("This chart has no axis of numbers for a line."))
                .from();
        return spec.withOption(
                "reference",
                Condition.list(Subset.joined(
                        chart.list("reference"),
                        List.of(Formats.plain(BigDecimal.valueOf(level)
                                .round(new MathContext(2))
                                .doubleValue())))));
    }
}
