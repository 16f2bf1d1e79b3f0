package org.chartwright.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.scene.Axis;
import org.chartwright.scene.Canvas;
import org.chartwright.scene.Datum;

/**
 * The rows of a chart that shows them one by one. Past {@link #MAX_DOTS} rows, neighbours are merged into the cells of
 * a grid over the x and y channels, and other numbers are averaged.
 */
public final class Cloud {
    /** The most rows that are drawn one by one. */
    public static final int MAX_DOTS = 2500;

    private static final int ACROSS = 72;
    private static final int DOWN = 44;

    /** One row, or one cell of rows. */
    public final class Dot {
        private final Row row;

        private Dot(Row row) {
            this.row = row;
        }

        /** The number or time in a continuous slot; in a cell, the cell's middle or the average. */
        public double number(Binding binding) {
            double value = row.number(columns.indexOf(binding));
            Bins bins = cells.get(binding);
            return bins == null ? value : bins.edge(value + 0.5);
        }

        /** The index among the levels of a discrete slot. */
        public int index(Binding binding) {
            return indices.get(binding).get(row.find(columns.indexOf(binding)));
        }

        public double rows() {
            return row.number(row.size() - 1);
        }

        /** The item's name; may be empty. */
        public String name() {
            return columns.stream()
                    .filter(binding -> binding.slot().role() == Slot.Role.ITEM)
                    .findFirst()
                    .map(this::label)
                    .orElse("");
        }

        private String label(Binding binding) {
            Object value = row.get(columns.indexOf(binding));
            return value == null ? "" : binding.label(value);
        }

        public Datum datum() {
            Datum datum = new Datum(List.of(), List.of());
            for (Binding binding : columns) {
                Object value = row.get(columns.indexOf(binding));
                Bins bins = cells.get(binding);
                if (levels.containsKey(binding)) {
                    datum = datum.and(levels(binding).get(index(binding)).datum());
                } else if (value == null) {
                    datum = datum.and(Datum.Entry.of(binding.title(), ""));
                } else if (bins != null) {
                    String about = "about "
                            + (binding.isTime() ? binding.label(number(binding)) : Formats.number(number(binding)));
                    datum = datum.and(new Datum(
                            List.of(new Datum.Entry(
                                    binding.title(),
                                    binding.isTime()
                                            ? binding.field().notation().iso(number(binding))
                                            : (Object) number(binding),
                                    about)),
                            List.of(Filter.of(bins.expr(), Filter.Test.IN, value))));
                } else {
                    datum = merged
                            ? datum.and(binding.entry(number(binding)))
                            : binding.slot().role() == Slot.Role.ITEM
                                    ? binding.datum(value).and(datum)
                                    : datum.and(binding.datum(value));
                }
            }
            return merged ? datum.and(Datum.Entry.of("Rows", rows())) : datum;
        }
    }

    private final List<Binding> columns = new ArrayList<>();
    private final Map<Binding, Bins> cells = new HashMap<>();
    private final Map<Binding, List<Level>> levels = new HashMap<>();
    private final Map<Binding, Map<Optional<Object>, Integer>> indices = new HashMap<>();
    private final List<String> notes = new ArrayList<>();
    private final List<Dot> dots;
    private final boolean merged;

    private Cloud(Chart chart) {
        double count = chart.query(Query.of(Measure.ROWS).where(chart.complete()))
                .get(0)
                .number(0);
        merged = chart.whole() == chart ? count > MAX_DOTS : of(chart.whole()).merged;
        Map<Binding, Grouping> groupings = new LinkedHashMap<>();
        List<Expr> keys = new ArrayList<>();
        List<Binding> averaged = new ArrayList<>();
        for (Binding binding : chart.bindings()) {
            if (binding.slot().role() == Slot.Role.ITEM
                    ? !merged
                    : !isContinuous(binding)
                            || !merged
                            || binding.slot().channel().isPosition()) {
                columns.add(binding);
                keys.add(key(chart, binding, groupings));
            } else if (binding.slot().role() != Slot.Role.ITEM) {
                averaged.add(binding);
            }
        }
        columns.addAll(averaged);
        List<Measure> measures = Stream.concat(
                        averaged.stream()
                                .map(binding ->
                                        Aggregate.MEAN.of(binding.field().expr())),
                        Stream.of(Measure.ROWS))
                .toList();
        List<Row> rows = chart.query(Query.of(keys, measures).where(chart.complete()));
        groupings.forEach((binding, grouping) -> {
            List<Level> found = chart.whole() == chart
                    ? grouping.levels(rows, columns.indexOf(binding))
                    : of(chart.whole()).levels(chart.whole().slot(binding.slot().name()));
            levels.put(binding, found);
            indices.put(
                    binding,
                    IntStream.range(0, found.size())
                            .boxed()
                            .collect(Collectors.toMap(i -> found.get(i).value(), i -> i)));
            grouping.note().ifPresent(notes::add);
        });
        // Equal rows come as one group, and are each a dot again.
        dots = rows.stream()
                .flatMap(row ->
                        Collections.nCopies(merged ? 1 : (int) row.number(row.size() - 1), new Dot(row)).stream())
                .toList();
        chart.leftOut(count).ifPresent(notes::add);
        if (merged) {
            notes.add("All " + Formats.count(count, "row") + " are merged into cells"
                    + (averaged.isEmpty()
                            ? "."
                            : ", with the average "
                                    + Formats.list(averaged.stream()
                                            .map(Binding::phrase)
                                            .toList()) + " of each."));
        }
    }

    private Expr key(Chart chart, Binding binding, Map<Binding, Grouping> groupings) {
        if (binding.slot().role() == Slot.Role.ITEM) {
            return binding.key();
        }
        if (!isContinuous(binding)) {
            groupings.put(
                    binding,
                    Grouping.of(chart, binding, Math.min(30, binding.slot().comfortable())));
            return groupings.get(binding).key();
        }
        if (!merged) {
            return binding.key();
        }
        Field field = binding.field();
        Expr value = binding.scaled();
        Row range = chart.whole()
                .query(Query.of(Aggregate.MIN.of(value), Aggregate.MAX.of(value))
                        .where(chart.complete()))
                .get(0);
        // Several groups share the cells that one picture can hold.
        double groups = chart.bindings().stream()
                .filter(other -> !isContinuous(other)
                        && other.slot().role() != Slot.Role.ITEM
                        && !other.slot().channel().isPosition())
                .mapToDouble(
                        other -> Math.min(other.field().distinct(), other.slot().comfortable()))
                .reduce(1, (a, b) -> a * b);
        int count = (int) Math.max(
                4, (binding.slot().channel() == Channel.X ? ACROSS : DOWN) / Math.sqrt(Math.max(1, groups * 0.75)));
        double span = range.number(1) - range.number(0);
        // Whole numbers get whole cells, or they would show as stripes.
        boolean whole = field.integral() && !binding.isLog() && !binding.isTime();
        double step = whole ? Math.ceil((span + 1) / count) : span > 0 ? span / count : 1;
        cells.put(
                binding,
                new Bins(
                        new Expr.Bin(
                                value,
                                range.number(0) - (whole ? 0.5 : 0),
                                step,
                                whole ? (int) Math.ceil((span + 1) / step) : span > 0 ? count : 1),
                        binding.isLog(),
                        false,
                        false,
                        false));
        return cells.get(binding).expr();
    }

    public static Cloud of(Chart chart) {
        return chart.remember(Cloud.class, () -> new Cloud(chart));
    }

    /** Whether a slot holds numbers or times, as opposed to levels. */
    public static boolean isContinuous(Binding binding) {
        return binding.slot().role() == Slot.Role.VARIABLE && (binding.is(FieldType.QUANTITATIVE) || binding.isTime());
    }

    /** In the order of their values. */
    public List<Dot> dots() {
        return dots;
    }

    public boolean isMerged() {
        return merged;
    }

    /** The cells along a position, once rows are merged. */
    public Optional<Bins> cells(Binding binding) {
        return Optional.ofNullable(cells.get(binding));
    }

    /** The levels of a discrete slot. */
    public List<Level> levels(Binding binding) {
        return levels.getOrDefault(binding, List.of());
    }

    public DoubleSummaryStatistics range(Binding binding) {
        return dots.stream().mapToDouble(dot -> dot.number(binding)).summaryStatistics();
    }

    /** The axis of a slot: a padded scale, or bands. */
    public Axis axis(Binding binding, double padding) {
        if (!isContinuous(binding)) {
            return Axis.bands(levels(binding).stream().map(Level::label).toList())
                    .titled(binding.title());
        }
        Bins bins = cells.get(binding);
        DoubleSummaryStatistics range = range(binding);
        return (bins == null
                        ? binding.axis(range.getMin(), range.getMax()).padded(padding)
                        : binding.axis(bins.edge(0), bins.edge(bins.count())))
                .tight();
    }

    /** A dot's value on the axis of a slot. */
    public double place(Dot dot, Binding binding) {
        return isContinuous(binding) ? dot.number(binding) : dot.index(binding);
    }

    /** Says on the chart what was merged or left out. */
    public Cloud noted(Canvas canvas) {
        notes.forEach(canvas::note);
        return this;
    }
}
