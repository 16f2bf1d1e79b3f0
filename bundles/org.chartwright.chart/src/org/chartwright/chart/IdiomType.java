package org.chartwright.chart;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.chart.internal.spec.Binder;
import org.chartwright.chart.internal.spec.CommonOptions;
import org.chartwright.chart.internal.spec.SpecCheck;
import org.chartwright.core.Contribution;
import org.chartwright.core.Declaration;
import org.chartwright.core.Ids;
import org.chartwright.core.UsageException;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formats;
import org.chartwright.data.Table;
import org.chartwright.data.TimeUnit;
import org.eclipse.jdt.annotation.Nullable;

/** What an idiom declares of itself. Reading it loads none of the idiom's classes. */
public final class IdiomType {
    /** The options that every chart has. */
    public static final List<Option> COMMON_OPTIONS = CommonOptions.ALL;

    /** The basic mark that it is made of, if grammars such as Vega-Lite have it. */
    public enum Geometry {
        BAR,
        LINE,
        AREA,
        POINT,
        ARC,
        RECT,
        BOX,
        OTHER
    }

    /**
     * What it expects of the data under one measure of TAG²S².
     *
     * @param value such as "2..4", "high" or "time categorical"; empty if anything will do
     */
    public record Expectation(String value, double weight) {}

    /**
     * A shape of answer that it can draw.
     *
     * @param options what must be set for that
     */
    public record Answer(String shape, Map<String, String> options) {
        /** A spec with those options. */
        public ChartSpec in(ChartSpec spec) {
            ChartSpec set = spec;
            for (Map.Entry<String, String> option : options.entrySet()) {
                set = set.withOption(option.getKey(), option.getValue());
            }
            return set;
        }
    }

    /** Stands in for an idiom that is yet to be chosen. */
    static final IdiomType PLAIN = new IdiomType();

    private final @Nullable Contribution<Idiom> contribution;
    private final String id;
    private final String description;
    private final List<Slot> slots;
    private final List<List<Slot>> forms;
    private final List<Option> options;
    private final List<Task> tasks;
    private final List<Answer> answers;
    private final Geometry geometry;
    private final Optional<TimeUnit> period;
    private final boolean partWhole;
    private final boolean composable;
    private final boolean geographic;
    private final Map<String, Expectation> expectations = new HashMap<>();

    IdiomType(Contribution<Idiom> contribution) {
        this.contribution = contribution;
        Declaration declared = contribution.declaration();
        id = contribution.id();
        description = declared.find("description").orElse("");
        slots = declared.children("slot").stream().map(IdiomType::slot).toList();
        if (slots.isEmpty()) {
            throw new UsageException("it has no slot");
        }
        List<List<Slot>> listed = declared.children("form").stream()
                .map(form -> form.words("slots").stream().map(this::slot).toList())
                .toList();
        forms = listed.isEmpty() ? List.of(slots) : listed;
        List<Option> own =
                declared.children("option").stream().map(IdiomType::option).toList();
        options = Stream.concat(
                        own.stream(),
                        COMMON_OPTIONS.stream()
                                .filter(common -> own.stream()
                                        .noneMatch(option -> option.name().equals(common.name()))))
                .toList();
        tasks = declared.words("tasks").stream()
                .map(task -> Ids.parse(Task.class, "task", task))
                .toList();
        answers = declared.children("answers").stream().map(this::answer).toList();
        geometry =
                Ids.parse(Geometry.class, "geometry", declared.find("geometry").orElse("other"));
        period = declared.find("period").map(unit -> Ids.parse(TimeUnit.class, "time unit", unit));
        partWhole = declared.flag("partWhole");
        composable = declared.flag("composable");
        geographic = declared.flag("geographic");
        declared.children("expects")
                .forEach(expects -> expectations.put(
                        expects.text("measure"),
                        new Expectation(expects.find("value").orElse(""), expects.number("weight", 5))));
    }

    private IdiomType() {
        List<FieldType> any = List.of(FieldType.values());
        Slot position = new Slot("position", Slot.Role.POSITION, Channel.X, any, false, Integer.MAX_VALUE);
        Slot series = new Slot("series", Slot.Role.SERIES, Channel.HUE, any, true, 16);
        Slot value =
                new Slot("value", Slot.Role.VALUE, Channel.Y, List.of(FieldType.QUANTITATIVE), true, Integer.MAX_VALUE);
        Slot x = new Slot("x", Slot.Role.VARIABLE, Channel.X, any, false, Integer.MAX_VALUE);
        Slot y = new Slot("y", Slot.Role.VARIABLE, Channel.Y, any, true, Integer.MAX_VALUE);
        Slot item = new Slot("item", Slot.Role.ITEM, Channel.LABEL, any, true, Integer.MAX_VALUE);
        contribution = null;
        id = "plain";
        description = "";
        slots = List.of(position, series, value, x, y, item);
        forms = List.of(
                List.of(position, series, value), List.of(x, y, series, item), List.of(x, y, value), List.of(value));
        options = COMMON_OPTIONS;
        tasks = List.of();
        answers = List.of();
        // A line takes numbers as they are, where other marks would put them into bins.
        geometry = Geometry.LINE;
        period = Optional.empty();
        partWhole = false;
        composable = false;
        geographic = false;
    }

    private static Slot slot(Declaration declared) {
        return new Slot(
                declared.text("name"),
                Ids.parse(Slot.Role.class, "role", declared.text("role")),
                Ids.parse(Channel.class, "channel", declared.text("channel")),
                declared.words("types").stream()
                        .map(type -> Ids.parse(FieldType.class, "type", type))
                        .toList(),
                declared.flag("optional"),
                (int) declared.number("comfortable", Integer.MAX_VALUE));
    }

    private static Option option(Declaration declared) {
        Option option = new Option(
                declared.text("name"),
                Ids.parse(Option.Type.class, "option type", declared.text("type")),
                declared.text("description"),
                declared.find("default").orElse(""),
                declared.words("choices"),
                declared.number("min", Double.NEGATIVE_INFINITY),
                declared.number("max", Double.POSITIVE_INFINITY),
                declared.words("extensions"));
        option.check(option.defaultValue());
        return option;
    }

    private Answer answer(Declaration declared) {
        Map<String, String> set = new HashMap<>();
        for (String setting : declared.words("options")) {
            String[] parts = setting.split("=", 2);
            set.put(parts[0], SpecCheck.option(options, this, parts[0]).check(parts.length > 1 ? parts[1] : "true"));
        }
        return new Answer(declared.text("shape"), Map.copyOf(set));
    }

    public String id() {
        return id;
    }

    /** Such as "Bar chart". */
    public String name() {
        return contribution().name();
    }

    public String description() {
        return description;
    }

    /** The bundle that contributes it. */
    public String bundle() {
        return contribution().bundle();
    }

    public List<Slot> slots() {
        return slots;
    }

    public Slot slot(String name) {
        return slots.stream()
                .filter(slot -> slot.name().equals(name))
                .findFirst()
                .orElseThrow(() -> UsageException.unknown(
                        "slot of " + id, name, slots.stream().map(Slot::name).toList()));
    }

    /** The sets of slots that can be filled together. Most idioms have one. */
    public List<List<Slot>> forms() {
        return forms;
    }

    /** Its own options, then the common ones. */
    public List<Option> options() {
        return options;
    }

    /** The tasks that it serves, best first. */
    public List<Task> tasks() {
        return tasks;
    }

    /** The shapes of answer that it declares. Without any, it is matched to questions by its tasks. */
    public List<Answer> answers() {
        return answers;
    }

    /** Those that a spec of it draws: the ones that its options ask for, or else the ones that need none. */
    public List<Answer> answers(ChartSpec spec) {
        List<Answer> asked = answers.stream()
                .filter(answer -> !answer.options().isEmpty() && answer.in(spec).equals(spec))
                .toList();
        return asked.isEmpty()
                ? answers.stream().filter(answer -> answer.options().isEmpty()).toList()
                : asked;
    }

    public Geometry geometry() {
        return geometry;
    }

    /** The unit that it groups times by unless a spec names one, if the times give a comfortable number of those. */
    public Optional<TimeUnit> period() {
        return period;
    }

    /** Whether it shows its values as parts of a whole, by stacking or slicing them. */
    public boolean partWhole() {
        return partWhole;
    }

    /** Whether it has a slot for each channel, to be combined freely. */
    public boolean composable() {
        return composable;
    }

    /** Whether it is a map. */
    public boolean geographic() {
        return geographic;
    }

    /** By measure; empty if it takes no part in TAG²S². */
    public Map<String, Expectation> expectations() {
        return Collections.unmodifiableMap(expectations);
    }

    /** The spec with the fields in the slots in order, skipping optional slots that they do not fit. */
    public Optional<ChartSpec> fillInOrder(List<Field> fields, Table table) {
        return Binder.inOrder(this, fields, table);
    }

    /** Every different way of putting all the fields into its slots, the given order first. */
    public List<ChartSpec> fillings(List<Field> fields, Table table) {
        return Binder.all(this, fields, table);
    }

    /**
     * The spec with the named fields in the slots in order, or in another order if only that fits.
     *
     * @throws UsageException saying what the idiom takes, if they fit in no order
     */
    public ChartSpec fill(List<String> names, Table table) {
        List<Field> fields = names.stream().map(table::field).toList();
        return fillInOrder(fields, table)
                .or(() -> fillings(fields, table).stream().findFirst())
                .or(() -> fields.stream()
                        .flatMap(field -> field.asMeasure("").stream()
                                .flatMap(measure ->
                                        fillings(
                                                fields.stream()
                                                        .map(each -> each == field ? measure : each)
                                                        .toList(),
                                                table)
                                                .stream()))
                        .reduce((earlier, later) -> later))
                .orElseThrow(() -> new UsageException(misfit(fields)));
    }

    /**
     * Another idiom's chart as one of this idiom, if its fields fit: with its filters, and the options and transforms
     * that this idiom has too.
     *
     * @param table after the spec's filters and fold
     */
    public Optional<ChartSpec> adopt(ChartSpec other, Table table) {
        return other.idiom().equals(id) ? Optional.of(other) : Binder.adopt(this, other, table);
    }

    /** The same with these fields in place of the other's, in every way that they fit. */
    public List<ChartSpec> adoptions(ChartSpec other, List<Field> fields, Table table) {
        return Binder.adoptions(this, other, fields, table);
    }

    /** Says what the idiom takes, and what it was given. */
    public String misfit(List<Field> fields) {
        String takes = forms.stream()
                .map(form -> form.stream().map(Slot::describe).collect(Collectors.joining(", ")))
                .collect(Collectors.joining("; or "));
        String given = fields.isEmpty()
                ? "no field"
                : Formats.list(fields.stream()
                        .map(field -> field.name() + " (" + Ids.of(field.type()) + ")")
                        .toList());
        return id + " takes " + takes + ", but got " + given
                + ". Choose other fields or change their types with --type.";
    }

    Contribution<Idiom> contribution() {
        return requireNonNull(contribution, "a plain chart has no idiom");
    }

    @Override
    public String toString() {
        return id;
    }
}
