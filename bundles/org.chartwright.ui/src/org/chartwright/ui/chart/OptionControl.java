package org.chartwright.ui.chart;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.Annotation;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Channel;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Cloud;
import org.chartwright.chart.IdiomType;
import org.chartwright.chart.Option;
import org.chartwright.chart.Slot;
import org.chartwright.core.Ids;
import org.chartwright.data.Condition;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.scene.Rgb;
import org.chartwright.ui.compose.ChartEdits;
import org.chartwright.ui.compose.Composer;
import org.chartwright.ui.support.Delay;
import org.chartwright.ui.support.Messages;
import org.chartwright.ui.support.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.ColorDialog;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;

/** The control for one option, with a line under it that says why a value was not taken. */
final class OptionControl {
    private static final int TYPING_MILLIS = 400;
    private static final int MOST_PANELS = 16;
    private static final Map<String, String> HINTS = Map.of(
            "format",
            "#,##0.00 or $0 or 0.0%",
            "x-range",
            "0..100",
            "y-range",
            "0..100",
            "emphasis",
            "Names, with commas between",
            "reference",
            "100: Goal");
    private static final Map<Annotation.Kind, String> KINDS = new EnumMap<>(Map.of(
            Annotation.Kind.EMPHASIS,
            "What the finding names",
            Annotation.Kind.AVERAGE,
            "The average",
            Annotation.Kind.INTERVALS,
            "Confidence intervals",
            Annotation.Kind.FIT,
            "A fitted line",
            Annotation.Kind.CURVE,
            "A curve of averages",
            Annotation.Kind.IDENTITY,
            "Where both are equal",
            Annotation.Kind.STEP,
            "Levels before and after",
            Annotation.Kind.PEAK,
            "Peaks",
            Annotation.Kind.PERIOD,
            "Shaded periods"));

    private final Composite box;
    private final Option option;
    private final String label;
    private final ChartEdits edits;
    private final List<Consumer<Chart>> followers = new ArrayList<>();
    private Consumer<String> tell = problem -> {};

    private OptionControl(Composite page, Option option, String label, ChartEdits edits) {
        box = Widgets.grid(page, 1, 0, 0);
        this.option = option;
        this.label = label;
        this.edits = edits;
    }

    static OptionControl of(Composite page, Chart chart, Option option, String label, ChartEdits edits) {
        OptionControl control = new OptionControl(page, option, label, edits);
        String common = IdiomType.COMMON_OPTIONS.contains(option) ? option.name() : "";
        if (option.type() == Option.Type.BOOLEAN) {
            control.tick(label, own -> own.flag(option.name()), on -> control.set(String.valueOf(on)));
        } else {
            Widgets.paragraph(control.box, label);
            switch (common) {
                case "annotate" -> control.annotations(chart);
                case "colours" -> control.colours(chart);
                case "facet" ->
                    control.fields(chart, field -> field.type().isCategory() && field.distinct() <= MOST_PANELS);
                case "weight" -> control.fields(chart, field -> field.type() == FieldType.QUANTITATIVE);
                default -> {
                    if (option.type() == Option.Type.CHOICE) {
                        control.choice(
                                option.choices(),
                                value -> value.equals("bw") ? "Black and white" : Messages.label(value));
                    } else {
                        control.text(common);
                    }
                }
            }
        }
        Label problem = Widgets.paragraph(control.box, "");
        Widgets.show(problem, false);
        control.tell = text -> {
            if (!problem.isDisposed() && !problem.getText().equals(Widgets.plain(text.isEmpty() ? "" : "⚠ " + text))) {
                problem.setText(Widgets.plain(text.isEmpty() ? "" : "⚠ " + text));
                Widgets.show(problem, !text.isEmpty());
                Widgets.reflow(page);
            }
        };
        return control;
    }

    void show(Chart chart) {
        followers.forEach(follower -> follower.accept(chart));
    }

    private void set(String value) {
        edits.edit("Change " + label, (composer, spec) -> spec.withOption(option.name(), option.check(value)), tell);
    }

    /** A check box's own text cannot wrap. */
    private void tick(String text, Predicate<Chart> isOn, Consumer<Boolean> onTick) {
        Composite row = Widgets.grid(box, 2, 0, 0);
        Button button = Widgets.named(new Button(row, SWT.CHECK), () -> text);
        // GTK paints a styled background over the tick.
        button.setData("org.eclipse.e4.ui.css.disabled", true);
        Widgets.paragraph(row, text).addListener(SWT.MouseUp, event -> onTick.accept(!button.getSelection()));
        button.addListener(SWT.Selection, event -> onTick.accept(button.getSelection()));
        followers.add(chart -> button.setSelection(isOn.test(chart)));
    }

    private void choice(List<String> values, UnaryOperator<String> shown) {
        Combo combo = Widgets.named(new Combo(box, SWT.READ_ONLY), () -> label);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(combo);
        combo.setItems(values.stream().map(shown).toArray(String[]::new));
        combo.addListener(SWT.Selection, event -> set(values.get(combo.getSelectionIndex())));
        // Scrolling the panel must not change what passes under the pointer.
        combo.addListener(SWT.MouseVerticalWheel, event -> {
            event.doit = false;
            ScrolledComposite scroller = (ScrolledComposite) box.getParent().getParent();
            scroller.setOrigin(0, scroller.getOrigin().y - event.count * combo.getSize().y / 2);
        });
        followers.add(chart -> combo.select(
                values.indexOf(edits.spec().options().getOrDefault(option.name(), option.defaultValue()))));
    }

    private void fields(Chart chart, Predicate<Field> offered) {
        choice(
                Stream.concat(
                                Stream.of(""),
                                chart.table().fields().stream().filter(offered).map(Field::name))
                        .toList(),
                name -> name.isEmpty() ? "None" : name);
    }

    private void text(String common) {
        Text text = Widgets.named(new Text(box, SWT.BORDER), () -> label);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(text);
        text.setMessage(HINTS.getOrDefault(common, "Automatic"));
        text.setToolTipText(Widgets.plain(option.description()));
        Supplier<String> stored = () -> edits.spec().options().getOrDefault(option.name(), "");
        Runnable typed = new Delay(text, TYPING_MILLIS, () -> {
            if (text.getText().equals(stored.get())) {
                tell.accept("");
            } else {
                set(text.getText());
            }
        });
        text.addListener(SWT.Modify, event -> typed.run());
        // What is being typed stays, until the option is changed from elsewhere.
        followers.add(chart -> {
            if (!stored.get().equals(text.getData())
                    && (!text.isFocusControl()
                            || !text.getText().startsWith(stored.get())
                            || stored.get().isEmpty())
                    && !text.getText().equals(stored.get())) {
                text.setText(stored.get());
            }
            text.setData(stored.get());
        });
        if (!option.extensions().isEmpty()) {
            Widgets.link(
                    box,
                    "Choose a file…",
                    () -> OptionFiles.choose(box.getShell(), option.name(), option.extensions())
                            .ifPresent(this::set));
        }
        if (common.equals("reference")) {
            Widgets.link(box, "Add a line to drag", () -> edits.edit("Add a line", Composer::withLine, tell));
        }
    }

    /** Those that the chart has, and those that can be worked out for it. */
    private void annotations(Chart chart) {
        Function<Chart, List<Annotation.Kind>> drawn = own ->
                own.annotations().stream().map(Annotation::kind).distinct().toList();
        boolean dots = Stream.of(Channel.X, Channel.Y)
                        .allMatch(channel ->
                                chart.find(channel).filter(Cloud::isContinuous).isPresent())
                && !chart.type().geographic();
        KINDS.forEach((kind, text) -> {
            boolean offered =
                    switch (kind) {
                        case FIT, CURVE, IDENTITY -> dots;
                        case STEP, PERIOD ->
                            chart.first(Slot.Role.POSITION)
                                    .filter(Binding::isTime)
                                    .isPresent();
                        case INTERVALS -> chart.first(Slot.Role.VALUE).isPresent();
                        default -> true;
                    };
            if (offered) {
                tick(
                        text,
                        own -> own.list(option.name()).contains(Ids.of(kind))
                                || drawn.apply(own).contains(kind),
                        on -> edits.edit(
                                "Change " + label,
                                (composer, spec) -> {
                                    List<String> before = Condition.items(spec.options()
                                            .getOrDefault(
                                                    option.name(),
                                                    Condition.list(drawn.apply(chart).stream()
                                                            .map(Ids::of)
                                                            .toList())));
                                    List<String> kinds = Stream.concat(
                                                    before.stream()
                                                            .filter(other -> !List.of("none", Ids.of(kind))
                                                                    .contains(other)),
                                                    Stream.of(Ids.of(kind)).filter(any -> on))
                                            .toList();
                                    return spec.withOption(
                                            option.name(), kinds.isEmpty() ? "none" : Condition.list(kinds));
                                },
                                tell));
            }
        });
    }

    /** A link for each level of the field that has the colours. */
    private void colours(Chart chart) {
        List<String> levels = chart.bindings().stream()
                .filter(binding -> binding.slot().channel() == Channel.HUE
                        || binding.slot().channel() == Channel.OFFSET)
                .findFirst()
                .or(() -> chart.first(Slot.Role.POSITION))
                .filter(binding -> binding.field().type().isCategory())
                .map(binding -> binding.field().levels().stream()
                        .limit(MOST_PANELS)
                        .map(binding::label)
                        .toList())
                .orElse(List.of());
        Link link = Widgets.named(new Link(box, SWT.NONE), () -> label);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(link);
        link.setText(
                levels.isEmpty()
                        ? "No category has colours here."
                        : IntStream.rangeClosed(0, levels.size())
                                .mapToObj(i -> Widgets.anchor(
                                        String.valueOf(i), i < levels.size() ? levels.get(i) : "(reset)"))
                                .collect(Collectors.joining("   ")));
        link.addListener(SWT.Selection, event -> {
            Optional<String> level =
                    levels.stream().skip(Integer.parseInt(event.text)).findFirst();
            if (level.isEmpty()) {
                set("");
            }
            level.ifPresent(name -> Optional.ofNullable(new ColorDialog(box.getShell()).open())
                    .ifPresent(rgb -> set(Condition.list(Stream.concat(
                                    Condition.items(edits.spec().options().getOrDefault(option.name(), "")).stream()
                                            .filter(item -> !item.startsWith(name + "=")),
                                    Stream.of(name + "=" + new Rgb(rgb.red << 16 | rgb.green << 8 | rgb.blue).hex()))
                            .toList()))));
        });
    }
}
