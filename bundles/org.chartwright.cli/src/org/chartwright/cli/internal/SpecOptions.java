package org.chartwright.cli.internal;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.board.Toolkit;
import org.chartwright.chart.Chart;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Encoding;
import org.chartwright.chart.IdiomType;
import org.chartwright.chart.Option;
import org.chartwright.chart.Slot;
import org.chartwright.cli.Arguments;
import org.chartwright.cli.Syntax;
import org.chartwright.core.DataException;
import org.chartwright.core.Ids;
import org.chartwright.core.Json;
import org.chartwright.core.UsageException;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Field;
import org.chartwright.data.Formats;
import org.chartwright.data.Table;
import org.chartwright.recommend.Request;
import org.chartwright.recommend.TableQuestion;
import org.chartwright.scene.Size;
import org.chartwright.scene.Svg;
import org.eclipse.core.runtime.IProgressMonitor;

/** The options that name one chart. */
public final class SpecOptions {
    private final Arguments arguments;
    private final Toolkit toolkit;
    private final Optional<ChartSpec> stored;

    /** Checks all that can be checked before the table is read. */
    SpecOptions(Arguments arguments, Toolkit toolkit) {
        this(arguments, toolkit, arguments.find("spec").map(file -> Json.read(Path.of(file))));
    }

    public SpecOptions(Arguments arguments, Toolkit toolkit, Optional<JsonObject> given) {
        this.arguments = arguments;
        this.toolkit = toolkit;
        if (given.isPresent() == (arguments.has("idiom") || arguments.has("field"))) {
            throw new UsageException(
                    "Name the chart either by --field and perhaps --idiom, or by --spec. \"chartwright idioms\" lists the idioms.");
        }
        // A whole entry of "recommend --json" serves as well as the spec inside it.
        stored = given.map(json -> ChartSpec.fromJson(json.has("spec") ? Json.child(json, "spec") : json));
        stored.map(ChartSpec::idiom).or(() -> arguments.find("idiom")).ifPresent(toolkit.idioms()::get);
    }

    static Syntax addTo(Syntax syntax) {
        return syntax.option(
                        "idiom",
                        "ID",
                        "The chart type; \"chartwright idioms\" lists them. Without it, the best for the fields")
                .option("field", "NAME", "Fills the idiom's next slot. Repeats")
                .option("spec", "FILE", "A chart's spec from \"recommend --json\", in place of --idiom and --field")
                .option(
                        "set",
                        "KEY=VALUE",
                        "An option that \"chartwright idioms\" lists, or a slot's SLOT.aggregate, SLOT.unit, SLOT.bins, SLOT.scale or SLOT.transform. Repeats");
    }

    /** The first recommendation of just the fields. */
    private ChartSpec answer(Table table, IProgressMonitor monitor) {
        List<String> fields = arguments.all("field");
        Request request = Request.DEFAULT.withFields(fields);
        return (fields.size() > 1
                        ? toolkit.recommender()
                                .rank(table, request.withTop(1), monitor)
                                .charts()
                        : toolkit.recommender().answer(table, TableQuestion.of(fields), request, monitor))
                .stream()
                        .findFirst()
                        .orElseThrow(() -> new UsageException("No installed idiom shows " + Formats.list(fields)
                                + ". Choose other fields, or change their types with --type."))
                        .chart()
                        .spec();
    }

    /** Any field can fill a slot that is set to count different values, so the idiom is filled with that in mind. */
    private Optional<ChartSpec> counting(IdiomType idiom, Table table) {
        List<String> slots = idiom.slots().stream()
                .map(Slot::name)
                .filter(slot -> arguments.pairs("set", false).stream()
                        .anyMatch(set -> set.getKey().equals(slot + ".aggregate")
                                && set.getValue().strip().equalsIgnoreCase(Ids.of(Aggregate.DISTINCT))))
                .toList();
        if (slots.isEmpty()) {
            return Optional.empty();
        }
        List<List<Field>> ways =
                counted(arguments.all("field").stream().map(table::field).toList(), slots.size());
        return Stream.concat(
                        ways.stream().flatMap(fields -> idiom.fillInOrder(fields, table).stream()),
                        ways.stream().flatMap(fields -> idiom.fillings(fields, table).stream()))
                .filter(spec -> slots.stream()
                        .allMatch(slot -> spec.slots()
                                .getOrDefault(slot, Encoding.COUNT)
                                .aggregate()
                                .equals(Optional.of(Aggregate.DISTINCT))))
                .findFirst();
    }

    /** Every way of counting so many of some fields, the later ones first. */
    private static List<List<Field>> counted(List<Field> fields, int count) {
        if (count == 0 || count > fields.size()) {
            return count == 0 ? List.of(fields) : List.of();
        }
        List<Field> rest = fields.subList(1, fields.size());
        return Stream.concat(
                        counted(rest, count).stream()
                                .map(way -> Stream.concat(Stream.of(fields.get(0)), way.stream())
                                        .toList()),
                        counted(rest, count - 1).stream()
                                .map(way -> Stream.concat(
                                                Stream.of(fields.get(0).asCount()), way.stream())
                                        .toList()))
                .toList();
    }

    public ChartSpec spec(Table table, Consumer<List<String>> notes, IProgressMonitor monitor) {
        ChartSpec spec = stored.or(
                        () -> arguments.has("idiom") ? Optional.empty() : Optional.of(answer(table, monitor)))
                .orElseGet(() -> {
                    IdiomType idiom =
                            toolkit.idioms().get(arguments.find("idiom").orElseThrow());
                    Optional<ChartSpec> counting = counting(idiom, table);
                    if (counting.isPresent()) {
                        return counting.get();
                    }
                    ChartSpec filled = toolkit.recommender().fill(table, idiom, arguments.all("field"), monitor);
                    if (filled.fold().isEmpty()
                            && idiom.fillInOrder(
                                            arguments.all("field").stream()
                                                    .map(table::field)
                                                    .toList(),
                                            table)
                                    .isEmpty()) {
                        notes.accept(List.of("The fields fit only in another order: "
                                + filled.slots().entrySet().stream()
                                        .filter(slot -> !slot.getValue().field().isEmpty())
                                        .map(slot -> slot.getKey() + " is "
                                                + slot.getValue().field())
                                        .collect(Collectors.joining(", "))
                                + "."));
                    }
                    return filled;
                });
        List<Map.Entry<String, String>> settings = new ArrayList<>(arguments.pairs("set", false));
        arguments.find("theme").ifPresent(theme -> settings.add(0, Map.entry("theme", theme)));
        for (Map.Entry<String, String> setting : settings) {
            spec = toolkit.idioms().bind(spec, table, monitor).set(setting.getKey(), setting.getValue());
        }
        Chart chart = toolkit.idioms().bind(spec, table, monitor);
        Set<String> stated = Stream.concat(
                        settings.stream().map(Map.Entry::getKey),
                        stored.stream().flatMap(own -> own.options().keySet().stream()))
                .collect(Collectors.toSet());
        notes.accept(chart.settings().stream()
                .filter(option -> stated.contains(option.name()) && (!chart.applies(option) || isIdle(chart, option)))
                .map(option -> option.name() + " has no effect on this chart.")
                .toList());
        return spec;
    }

    /**
     * Whether the picture is the same without an option and with each other choice, although it does not just state its
     * default.
     */
    private boolean isIdle(Chart chart, Option option) {
        String value = chart.spec().options().getOrDefault(option.name(), option.defaultValue());
        if (!chart.hasRows()
                || value.equals(option.defaultValue())
                || List.of("none", "off", "false").contains(value)
                || stored.isPresent() && option.name().equals("annotate")
                || option.name().equals("format") && chart.showsShares()) {
            return false;
        }
        Size size = RankOptions.size(arguments);
        try {
            String drawn = Svg.of(chart.layOut(size, ""));
            return Stream.concat(Stream.of(""), option.choices().stream().filter(choice -> !choice.equals(value)))
                    .allMatch(other ->
                            drawn.equals(Svg.of(chart.with(chart.spec().withOption(option.name(), other))
                                    .layOut(size, ""))));
        } catch (UsageException | DataException e) {
            return false;
        }
    }
}
