package org.chartwright.exporter.office;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.Annotation;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Channel;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Figure;
import org.chartwright.chart.Grid;
import org.chartwright.chart.IdiomType;
import org.chartwright.chart.Level;
import org.chartwright.chart.Lines;
import org.chartwright.chart.Palette;
import org.chartwright.chart.Slot;
import org.chartwright.chart.Tabulation;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Measure;
import org.chartwright.data.Notation;
import org.chartwright.data.Query;
import org.chartwright.data.TimeUnit;
import org.chartwright.scene.Datum;
import org.chartwright.scene.Mark;
import org.chartwright.scene.Rgb;
import org.chartwright.scene.Scene;
import org.chartwright.scene.Size;
import org.chartwright.scene.Style;
import org.chartwright.scene.Theme;

/**
 * A chart as PowerPoint can draw it.
 *
 * @param across the slot of the categories, or of a scatter's x
 * @param up that of the values
 * @param categories for a scatter, its x
 * @param uneven whether the categories are times with gaps between them, which a line goes across
 */
record Plotted(
        Chart chart,
        Form form,
        boolean stacked,
        boolean log,
        Binding across,
        Binding up,
        List<Tabulation.Cell> categories,
        boolean uneven,
        boolean fitted,
        List<Series> series,
        String footnote) {
    /** More points than these make PowerPoint slow. */
    private static final int MOST_POINTS = 4000;

    /** The kinds of chart that it has. */
    enum Form {
        COLUMNS,
        BARS,
        LINES,
        AREAS,
        PIE,
        SCATTER
    }

    /**
     * One series.
     *
     * @param values NaN for none
     * @param colours of each point
     * @param dotted the points that a line reaches in dots, since their period is not whole
     * @param whiskers how far each point's interval reaches down, and up; empty for none
     */
    record Series(
            String name,
            Rgb colour,
            double[] values,
            List<Rgb> colours,
            Set<Integer> dotted,
            List<double[]> whiskers) {}

    /** Nothing if the chart shows what PowerPoint's would lack. */
    static Optional<Plotted> of(Figure given) {
        Chart asked = given.chart();
        boolean plain = asked.theme() == Theme.LIGHT
                && !asked.type().geographic()
                && asked.hasRows()
                && Stream.of("facet", "reference")
                        .allMatch(option -> asked.common(option).isEmpty())
                && asked.bindings().stream()
                        .noneMatch(binding -> binding.slot().channel() == Channel.ROW
                                || binding.slot().channel() == Channel.AREA)
                && asked.bindings(Slot.Role.VALUE).size() <= 1;

        if (!plain) {
            return Optional.empty();
        }
        // Of what points at the finding, PowerPoint has these. A fitted line is left to it.
        List<Annotation> kept = asked.annotations().stream()
                .filter(annotation -> annotation.kind() == Annotation.Kind.EMPHASIS
                        || annotation.kind() == Annotation.Kind.INTERVALS
                                && asked.type().geometry() == IdiomType.Geometry.BAR)
                .toList();
        Chart chart = asked.with(asked.spec().withOption("annotate", "")).pointing(kept);
        boolean fitted = isOn(asked, "fit")
                || asked.annotations().stream().anyMatch(annotation -> annotation.kind() == Annotation.Kind.FIT);
        Scene scene = given.scene();
        Figure figure = new Figure(
                chart,
                chart.layOut(
                        Size.nearest(scene.width() * scene.zoom(), scene.height() * scene.zoom()), given.finding()),
                given.finding(),
                List.of());
        return figure.scene().data().size() > MOST_POINTS
                ? Optional.empty()
                : chart.type().geometry() == IdiomType.Geometry.POINT
                        ? scatter(figure, fitted)
                        : figure.grid().flatMap(grid -> of(figure, grid));
    }

    private static Optional<Plotted> of(Figure figure, Grid grid) {
        Chart chart = figure.chart();
        Map<List<Filter>, Mark> marks = new HashMap<>();
        figure.scene().marks().forEach(mark -> marks.putIfAbsent(mark.datum().rows(), mark));
        Optional<Form> form =
                switch (chart.type().geometry()) {
                    case BAR -> bars(grid, marks);
                    case LINE -> Optional.of(Form.LINES).filter(any -> !isOn(chart, "band"));
                    case AREA -> Optional.of(Form.AREAS);
                    case ARC -> Optional.of(Form.PIE).filter(any -> grid.range().getMin() > 0);
                    default -> Optional.empty();
                };
        boolean runs =
                form.filter(own -> own == Form.LINES || own == Form.AREAS).isPresent();
        boolean uneven = runs && !isEven(grid);
        boolean datable = grid.position().isTime()
                && grid.position().timeUnit().compareTo(TimeUnit.DAY) >= 0
                && grid.positions().get(0).number() >= TimeUnit.startOfYear(1901);
        if (form.isEmpty() || uneven && !datable) {
            return Optional.empty();
        }
        boolean dated = uneven
                || runs
                        && datable
                        && grid.position().field().notation() == Notation.PLAIN
                        && List.of(TimeUnit.DAY, TimeUnit.WEEK, TimeUnit.MONTH)
                                .contains(grid.position().timeUnit());
        List<Rgb> hues = Palette.of(chart.hues(), grid.split(), grid.series());
        int count = grid.positions().size();
        List<Series> series = new ArrayList<>();
        for (int s = 0; s < hues.size(); s++) {
            int own = s;
            List<Rgb> colours = IntStream.range(0, count)
                    .mapToObj(p -> Optional.ofNullable(
                                    marks.get(grid.datum(p, own).rows()))
                            .flatMap(Plotted::colour)
                            .orElse(hues.get(own)))
                    .toList();
            series.add(new Series(
                    grid.split().isPresent()
                            ? grid.series().get(s).label()
                            : grid.value().title(),
                    runs && new HashSet<>(colours).size() == 1 && form.get() == Form.LINES
                            ? colours.get(0)
                            : hues.get(s),
                    grid.line(s),
                    colours,
                    IntStream.range(1, count)
                            .filter(p -> grid.isPartial(p) || grid.isPartial(p - 1))
                            .boxed()
                            .collect(Collectors.toSet()),
                    !grid.hasIntervals()
                            ? List.of()
                            : List.of(
                                    IntStream.range(0, count)
                                            .mapToDouble(p -> grid.value(p, own) - grid.low(p, own))
                                            .toArray(),
                                    IntStream.range(0, count)
                                            .mapToDouble(p -> grid.high(p, own) - grid.value(p, own))
                                            .toArray())));
        }
        List<Tabulation.Cell> categories = grid.positions().stream()
                .map(level -> dated
                        ? new Tabulation.Cell(
                                TimeUnit.toDateTime(level.number()), level.label(), "yyyy-mm-dd", Optional.<Rgb>empty())
                        : Tabulation.Cell.of(level.label()))
                .toList();
        return form.map(own -> new Plotted(
                chart,
                own,
                chart.type().partWhole() && grid.split().isPresent(),
                own == Form.LINES && Lines.isLog(chart, grid),
                grid.position(),
                grid.value(),
                categories,
                uneven,
                false,
                own == Form.LINES ? smoothed(grid, series) : series,
                figure.footnote()));
    }

    private static boolean isOn(Chart chart, String option) {
        return chart.spec().options().containsKey(option)
                && !List.of("false", "none").contains(chart.option(option));
    }

    /** Each series faintly, and then its moving average. */
    private static List<Series> smoothed(Grid grid, List<Series> series) {
        Chart chart = grid.chart();
        int window = isOn(chart, "smooth") ? (int) chart.number("smooth", 1) : 1;
        return window <= 1
                ? series
                : series.stream()
                        .flatMap(own -> Stream.of(
                                new Series(
                                        own.name,
                                        own.colour.mix(Theme.LIGHT.background(), 0.65),
                                        own.values,
                                        own.colours,
                                        own.dotted,
                                        List.of()),
                                new Series(
                                        own.name + ", moving average",
                                        own.colour,
                                        Lines.movingAverage(grid, series.indexOf(own), window),
                                        own.colours,
                                        Set.of(),
                                        List.of())))
                        .toList();
    }

    /** Nothing for bars that float, which PowerPoint's do not. */
    private static Optional<Form> bars(Grid grid, Map<List<Filter>, Mark> marks) {
        boolean lying = marks.values().stream()
                .flatMap(mark -> mark.proportion().stream())
                .anyMatch(size -> size.extent() == Mark.Extent.WIDTH);
        DoubleSummaryStatistics feet = IntStream.range(0, grid.positions().size())
                .filter(p -> grid.value(p, 0) != 0)
                .boxed()
                .flatMapToDouble(p -> Stream.ofNullable(
                                marks.get(grid.datum(p, 0).rows()))
                        .map(mark -> mark.shapes().get(0).bounds())
                        .mapToDouble(box -> grid.value(p, 0) > 0
                                ? (lying ? box.x() : box.bottom())
                                : lying ? box.right() : box.y()))
                .summaryStatistics();
        return Optional.of(lying ? Form.BARS : Form.COLUMNS)
                .filter(any -> feet.getCount() > 0 && feet.getMax() - feet.getMin() < 1);
    }

    private static boolean isEven(Grid grid) {
        Binding position = grid.position();
        List<Level> at = grid.positions();
        return !position.isTime() && !position.is(FieldType.QUANTITATIVE)
                || IntStream.range(1, at.size())
                        .allMatch(p -> position.isTime()
                                ? position.timeUnit().plus(at.get(p - 1).number(), 1)
                                                == at.get(p).number()
                                        || position.timeUnit() == TimeUnit.YEAR && isYearsApart(at, p)
                                : Math.abs(at.get(p).number()
                                                - at.get(p - 1).number()
                                                - at.get(1).number()
                                                + at.get(0).number())
                                        < 1e-9);
    }

    /** Whether a step is as many years as the first, as between censuses. */
    private static boolean isYearsApart(List<Level> at, int p) {
        return Math.abs(at.get(p).number()
                        - at.get(p - 1).number()
                        - at.get(1).number()
                        + at.get(0).number())
                < TimeUnit.MONTH.seconds();
    }

    /** As it looks over the background. */
    private static Optional<Rgb> colour(Mark mark) {
        Style style = mark.shapes().get(0).style();
        return style.fill().or(style::stroke).map(own -> own.mix(Theme.LIGHT.background(), 1 - style.opacity()));
    }

    /** Nothing unless each row is one dot at two numbers. */
    private static Optional<Plotted> scatter(Figure figure, boolean fitted) {
        Chart chart = figure.chart();
        Optional<Binding> x = chart.find(Channel.X).filter(own -> own.is(FieldType.QUANTITATIVE));
        Optional<Binding> y = chart.find(Channel.Y).filter(own -> own.is(FieldType.QUANTITATIVE));
        Optional<Binding> split = chart.first(Slot.Role.SERIES);
        List<Mark> marks = figure.scene().marks();
        if (x.isEmpty()
                || y.isEmpty()
                || marks.size()
                        != chart.query(Query.of(Measure.ROWS).where(chart.complete()))
                                .get(0)
                                .number(0)
                || split.filter(own -> own.is(FieldType.QUANTITATIVE)).isPresent()
                || marks.stream().anyMatch(mark -> Double.isNaN(number(mark, x.get()) + number(mark, y.get())))) {
            return Optional.empty();
        }
        Function<Mark, String> group = mark -> split.flatMap(own -> entry(mark, own))
                .map(Datum.Entry::shown)
                .orElse(y.get().title());
        Map<String, Style> styles = new TreeMap<>();
        marks.forEach(mark ->
                styles.putIfAbsent(group.apply(mark), mark.shapes().get(0).style()));
        List<Series> series = styles.entrySet().stream()
                .map(own -> new Series(
                        own.getKey(),
                        own.getValue()
                                .fill()
                                .or(own.getValue()::stroke)
                                .orElse(chart.hues().hue(0)),
                        marks.stream()
                                .mapToDouble(mark ->
                                        group.apply(mark).equals(own.getKey()) ? number(mark, y.get()) : Double.NaN)
                                .toArray(),
                        List.of(),
                        Set.of(),
                        List.of()))
                .toList();
        return Optional.of(new Plotted(
                chart,
                Form.SCATTER,
                false,
                y.get().isLog(),
                x.get(),
                y.get(),
                marks.stream().map(mark -> cell(number(mark, x.get()))).toList(),
                false,
                fitted,
                series,
                Stream.of(chart.footnotes().stream(), chart.leftOut(marks.size()).stream(), SlideFigure.credit(chart))
                        .flatMap(each -> each)
                        .collect(Collectors.joining(" "))));
    }

    private static Optional<Datum.Entry> entry(Mark mark, Binding binding) {
        return mark.datum().entries().stream()
                .filter(entry -> entry.name().equals(binding.title()))
                .findFirst();
    }

    private static double number(Mark mark, Binding binding) {
        return entry(mark, binding)
                .map(Datum.Entry::value)
                .filter(Double.class::isInstance)
                .map(Double.class::cast)
                .orElse(Double.NaN);
    }

    /** Whether it has an axis of dates. */
    boolean dated() {
        return categories.get(0).value() instanceof LocalDateTime;
    }

    /** The chart's own sheet: the categories, and a column for each series. */
    Tabulation data() {
        List<Tabulation.Line> lines = new ArrayList<>();
        lines.add(new Tabulation.Line(
                Tabulation.Kind.HEADER,
                Stream.concat(Stream.of(across.title()), series.stream().map(Series::name))
                        .map(Tabulation.Cell::of)
                        .toList()));
        IntStream.range(0, categories.size())
                .forEach(p -> lines.add(new Tabulation.Line(
                        Tabulation.Kind.DATA,
                        Stream.concat(
                                        Stream.of(categories.get(p)),
                                        series.stream().map(own -> cell(own.values[p])))
                                .toList())));
        return new Tabulation(lines, List.of());
    }

    private static Tabulation.Cell cell(double number) {
        return Double.isFinite(number)
                ? new Tabulation.Cell(number, Formats.exact(number), "", Optional.empty())
                : Tabulation.Cell.of("");
    }
}
