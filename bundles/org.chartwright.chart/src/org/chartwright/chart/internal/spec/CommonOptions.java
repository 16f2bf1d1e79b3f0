package org.chartwright.chart.internal.spec;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import org.chartwright.chart.Annotation;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Channel;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Option;
import org.chartwright.chart.Slot;
import org.chartwright.core.Ids;
import org.chartwright.data.Condition;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formats;
import org.chartwright.scene.Legend;
import org.chartwright.scene.Rgb;
import org.chartwright.scene.Theme;

/** The options that every chart has. An idiom's own option of the same name takes its place. */
public final class CommonOptions {

    /** Those whose value is the name of a field. */
    public static final List<String> FIELDS = List.of("facet", "weight");

    private static final List<String> SWITCH = List.of("automatic", "on", "off");

    public static final List<Option> ALL = List.of(
            of("title", Option.Type.TEXT, "Replaces the title"),
            of("subtitle", Option.Type.TEXT, "Replaces the finding under the title"),
            choice("theme", "Light, dark, or black and white", Ids.all(Theme.class)),
            of("source", Option.Type.TEXT, "Where the data is from, for a line under the chart"),
            of("rows", Option.Type.TEXT, "What the rows are, in the plural"),
            of(
                    "annotate",
                    Option.Type.LIST,
                    "What points out the finding: none, or some of "
                            + String.join(", ", Ids.all(Annotation.Kind.class))),
            of("emphasis", Option.Type.LIST, "The groups, series or items that stand out, in place of the finding's"),
            of(
                    "reference",
                    Option.Type.LIST,
                    "Your own lines, periods and notes, each as [SLOT=]VALUE[..VALUE][: TEXT]"),
            of("facet", Option.Type.TEXT, "A category that gets one panel for each value"),
            of("weight", Option.Type.TEXT, "A field that says how much each row counts in counts, totals and averages"),
            choice("sort", "The order of the groups", List.of("automatic", "descending", "ascending", "name")),
            choice(
                    "ends",
                    "Which groups keep their names when there are too many",
                    List.of("automatic", "top", "bottom", "both")),
            choice(
                    "other",
                    "Whether the remaining groups are drawn as one; automatic leaves out a total that dwarfs the rest",
                    SWITCH),
            new Option(
                    "keep",
                    Option.Type.INTEGER,
                    "Top N: how many of the largest groups keep their names, beside Other",
                    "",
                    List.of(),
                    1,
                    400),
            of("x-range", Option.Type.TEXT, "The ends of the axis across, as FROM..TO"),
            of("y-range", Option.Type.TEXT, "The ends of the axis upwards, as FROM..TO"),
            of("x-title", Option.Type.TEXT, "Replaces the title of the axis across"),
            of("y-title", Option.Type.TEXT, "Replaces the title of the axis upwards"),
            of("format", Option.Type.TEXT, "How values are written, such as #,##0.00 or $0 or 0.0%"),
            choice("labels", "Whether marks show their values", SWITCH),
            choice("legend", "Where the legend stands", Ids.all(Legend.Place.class)),
            of("colours", Option.Type.LIST, "A colour for each level, as LEVEL=#RRGGBB"),
            of(
                    "palette",
                    Option.Type.LIST,
                    "Your own hues as #RRGGBB, or standard. With it a level has one colour whatever the filter; LEVEL=#RRGGBB fixes that"));

    private CommonOptions() {}

    private static Option of(String name, Option.Type type, String description) {
        return new Option(name, type, description, "", List.of(), 0, 0);
    }

    private static Option choice(String name, String description, List<String> choices) {
        return new Option(name, Option.Type.CHOICE, description, choices.get(0), choices, 0, 0);
    }

    /** A common option's value, or its default where the idiom uses the name for something of its own. */
    public static String get(Chart chart, String name) {
        Option common = ALL.stream()
                .filter(option -> option.name().equals(name))
                .findFirst()
                .orElseThrow();
        return chart.spec().options().containsKey(name)
                        && chart.type().options().contains(common)
                ? chart.option(name)
                : common.defaultValue();
    }

    /** Whether a common option can change a chart, by the slots that it has. */
    public static boolean applies(Chart chart, String name) {
        Predicate<Binding> listed = CommonOptions::isListed;
        return switch (name) {
            case "sort" ->
                !chart.type().geographic()
                        && chart.first(Slot.Role.POSITION).filter(listed).isPresent();
            case "ends", "other", "keep" -> chart.bindings().stream().anyMatch(listed);
            case "labels" ->
                chart.type().geographic() || chart.first(Slot.Role.VALUE).isPresent();
            case "weight" -> chart.first(Slot.Role.VALUE).isPresent();
            case "rows" ->
                chart.type().geographic() || chart.bindings().stream().anyMatch(Binding::countsRows);
            case "legend" ->
                chart.bindings().stream()
                        .anyMatch(binding -> !binding.slot().channel().isPosition()
                                && !EnumSet.of(Channel.LABEL, Channel.LENGTH, Channel.ROW)
                                        .contains(binding.slot().channel()));
            default -> true;
        };
    }

    public static List<String> list(Chart chart, String name) {
        return Condition.items(get(chart, name));
    }

    /** How many groups of a slot the user keeps. That is for the first slot that has categories. */
    public static OptionalInt keep(Chart chart, Binding binding) {
        return get(chart, "keep").isEmpty()
                        || !chart.bindings().stream()
                                .filter(CommonOptions::isListed)
                                .findFirst()
                                .equals(Optional.of(binding))
                ? OptionalInt.empty()
                : OptionalInt.of(Integer.parseInt(get(chart, "keep")));
    }

    private static boolean isListed(Binding binding) {
        return !binding.countsRows()
                && !binding.isTime()
                && !binding.is(FieldType.QUANTITATIVE)
                && binding.slot().role() != Slot.Role.ITEM;
    }

    /** What the rows are called. */
    public static String rows(Chart chart) {
        return get(chart, "rows").isEmpty() ? "rows" : get(chart, "rows");
    }

    /** The user's way of writing numbers. */
    public static Optional<DoubleFunction<String>> format(Chart chart, String unit) {
        return Optional.of(get(chart, "format"))
                .filter(pattern -> !pattern.isEmpty())
                .map(pattern -> Formats.pattern(pattern, unit));
    }

    /** The user's colours, by the label of a level. */
    public static Map<String, Rgb> colours(Chart chart) {
        return OwnColours.ofLevels(list(chart, "colours"));
    }

    /** The user's palette, if there is one. */
    public static Optional<OwnColours> palette(Chart chart) {
        return Optional.of(list(chart, "palette"))
                .filter(items -> !items.isEmpty())
                .map(OwnColours::of);
    }
}
