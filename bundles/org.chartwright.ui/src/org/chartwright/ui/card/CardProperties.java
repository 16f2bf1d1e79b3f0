package org.chartwright.ui.card;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.chartwright.board.Card;
import org.chartwright.chart.Chart;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.IdiomType;
import org.chartwright.chart.Option;
import org.chartwright.core.UsageException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.views.properties.ComboBoxPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertySource;
import org.eclipse.ui.views.properties.PropertyDescriptor;
import org.eclipse.ui.views.properties.TextPropertyDescriptor;

/** A card's settings for the Properties view. Each change is a command. */
final class CardProperties {
    private static final String AUTOMATIC = "(automatic)";

    /** One line of the view; it has choices, or else takes text. */
    private record Line(
            String id, String category, String description, List<String> choices, String value, Consumer<String> set) {}

    private final Desk desk;
    private final CardModel model;
    private final boolean placed;

    CardProperties(Desk desk, CardModel model, boolean placed) {
        this.desk = desk;
        this.model = model;
        this.placed = placed;
    }

    /** The idioms that can show the chart's fields, each with its spec. */
    static Map<IdiomType, ChartSpec> alternatives(Desk desk, Chart chart) {
        Map<IdiomType, ChartSpec> specs = new LinkedHashMap<>();
        desk.studio()
                .toolkit()
                .idioms()
                .all()
                .forEach(type -> type.adopt(chart.spec(), chart.table()).ifPresent(spec -> specs.put(type, spec)));
        return specs;
    }

    private List<Line> lines() {
        List<Line> lines = new ArrayList<>();
        model.chart().ifPresent(chart -> chartLines(chart, lines));
        Card card = model.card().get();
        if (!card.isChart()) {
            lines.add(new Line(
                    "text",
                    "Note",
                    "The note's text",
                    List.of(),
                    card.text(),
                    text -> change("Edit note", same -> same.withText(text))));
        }
        List<String> names = List.of("x", "y", "width", "height");
        int[] box = {card.x(), card.y(), card.width(), card.height()};
        for (int i = 0; placed && i < names.size(); i++) {
            int index = i;
            lines.add(new Line(
                    names.get(i), "Place on the board", "In pixels", List.of(), String.valueOf(box[i]), text -> {
                        box[index] = (int) Double.parseDouble(
                                new Option(names.get(index), Option.Type.INTEGER, "", "", List.of(), 0, 100_000)
                                        .check(text.isBlank() ? "0" : text));
                        change("Move or resize", same -> Arrangement.placed(same, box[0], box[1], box[2], box[3]));
                    }));
        }
        return lines;
    }

    private void chartLines(Chart chart, List<Line> lines) {
        Map<String, ChartSpec> others = new LinkedHashMap<>();
        alternatives(desk, chart).forEach((type, spec) -> others.put(type.name(), spec));
        lines.add(new Line(
                "chart type",
                "Chart",
                "Other chart types for the same fields",
                List.copyOf(others.keySet()),
                chart.type().name(),
                name -> desk.changeSpec("Change chart type", model, others.get(name))));
        for (Option option : chart.settings()) {
            List<String> choices = option.type() == Option.Type.BOOLEAN ? List.of("true", "false") : option.choices();
            String value = chart.get(option.name());
            boolean optional = !choices.isEmpty() && option.defaultValue().isEmpty();
            String category = IdiomType.COMMON_OPTIONS.contains(option)
                    ? "Chart"
                    : chart.type().options().contains(option) ? "Options" : "Transforms";
            lines.add(new Line(
                    option.name(),
                    category,
                    option.description(),
                    optional
                            ? Stream.concat(Stream.of(AUTOMATIC), choices.stream())
                                    .toList()
                            : choices,
                    optional && value.isEmpty() ? AUTOMATIC : value,
                    text -> desk.changeSpec(
                            "Set " + option.name(),
                            model,
                            chart.set(option.name(), optional && text.equals(AUTOMATIC) ? "" : text))));
        }
    }

    private void change(String label, UnaryOperator<Card> change) {
        desk.stack().execute(desk.change(label, List.of(model), change));
    }

    IPropertySource source() {
        return new Sheet(lines());
    }

    @NonNullByDefault({})
    private final class Sheet implements IPropertySource {
        private final Map<Object, Line> lines = new LinkedHashMap<>();

        Sheet(List<Line> all) {
            all.forEach(line -> lines.put(line.category() + "/" + line.id(), line));
        }

        @Override
        public Object getEditableValue() {
            return model;
        }

        @Override
        public IPropertyDescriptor[] getPropertyDescriptors() {
            return lines.entrySet().stream()
                    .map(entry -> {
                        Line line = entry.getValue();
                        PropertyDescriptor descriptor = line.choices().isEmpty()
                                ? new TextPropertyDescriptor(entry.getKey(), line.id())
                                : new ComboBoxPropertyDescriptor(
                                        entry.getKey(),
                                        line.id(),
                                        line.choices().toArray(String[]::new));
                        descriptor.setCategory(line.category());
                        descriptor.setDescription(line.description());
                        return descriptor;
                    })
                    .toArray(IPropertyDescriptor[]::new);
        }

        @Override
        public Object getPropertyValue(Object id) {
            Line line = lines.get(id);
            return line == null
                    ? ""
                    : line.choices().isEmpty()
                            ? line.value()
                            : (Object) Math.max(0, line.choices().indexOf(line.value()));
        }

        @Override
        public void setPropertyValue(Object id, Object value) {
            Line line = lines.get(id);
            try {
                if (line != null && !Integer.valueOf(-1).equals(value)) {
                    line.set()
                            .accept(
                                    value instanceof Integer index
                                            ? line.choices().get(index)
                                            : value.toString());
                }
            } catch (UsageException e) {
                desk.studio().display().asyncExec(() -> desk.studio().fail("That value does not fit", e));
            }
        }

        @Override
        public boolean isPropertySet(Object id) {
            return getPropertyValue(id) instanceof String text && !text.isEmpty();
        }

        @Override
        public void resetPropertyValue(Object id) {
            setPropertyValue(id, "");
        }
    }
}
