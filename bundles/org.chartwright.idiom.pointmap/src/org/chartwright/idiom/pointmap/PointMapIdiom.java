package org.chartwright.idiom.pointmap;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.Annotation;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Cloud;
import org.chartwright.chart.Encoding;
import org.chartwright.chart.Idiom;
import org.chartwright.chart.Level;
import org.chartwright.chart.Palette;
import org.chartwright.chart.Proposal;
import org.chartwright.chart.Sentence;
import org.chartwright.core.Extensions;
import org.chartwright.core.UsageException;
import org.chartwright.data.Formats;
import org.chartwright.geo.drawing.Classes;
import org.chartwright.geo.drawing.Land;
import org.chartwright.geo.drawing.View;
import org.chartwright.geo.places.BaseMaps;
import org.chartwright.geo.places.Coordinates;
import org.chartwright.geo.places.Region;
import org.chartwright.scene.Canvas;
import org.chartwright.scene.Labels;
import org.chartwright.scene.Legend;
import org.chartwright.scene.Mark;
import org.chartwright.scene.Outline;
import org.chartwright.scene.Rgb;
import org.chartwright.scene.Shape;
import org.chartwright.scene.Steps;
import org.chartwright.scene.Style;
import org.chartwright.scene.Symbol;
import org.chartwright.scene.Text;
import org.chartwright.scene.Theme;
import org.chartwright.scene.Typeface;

/** Dots or cells over the outlines of the land around them. */
public final class PointMapIdiom implements Idiom {
    /** With fewer kilometres across, the installed outlines are too coarse to help. */
    private static final double CITY = 250;

    private static final double MARGIN = 22;
    private static final double BAR = 110;
    /** The outlines are only context here, and a little coarser. */
    private static final double TOLERANCE = 0.5;

    private static final int MOST_NAMED = 30;

    private final BaseMaps maps = new BaseMaps(Extensions.installed());

    @Override
    public void draw(Chart chart, Canvas canvas) {
        if (Coordinates.isLatitude(chart.slot("longitude").field())
                && Coordinates.isLongitude(chart.slot("latitude").field())) {
            throw new UsageException(chart.slot("longitude").field().name()
                    + " is a latitude. A point-map takes the longitude first, so swap the two.");
        }
        Spots spots = Spots.of(chart);
        Spots whole = Spots.of(chart.whole());
        if (chart.whole() == chart) {
            Stream.concat(spots.positions().notes().stream(), spots.note().stream())
                    .forEach(canvas::note);
        }
        if (whole.all().isEmpty()) {
            return;
        }
        List<Spots.Spot> all = chart.whole().panels().stream()
                .flatMap(panel -> Spots.of(panel).all().stream())
                .toList();
        boolean sized = Spots.size(chart).isPresent() || whole.areStacked();
        double[] sizes = all.stream().mapToDouble(Spots.Spot::size).toArray();
        DoubleUnaryOperator radius = Land.radii(chart, canvas, sizes);
        Legend legend = new Legend(canvas);
        Function<Spots.Spot, Rgb> colour =
                colours(chart, canvas, legend, all, whole.isMerged() && !sized, !sized && !whole.isMerged());
        if (sized) {
            Land.sizes(legend, canvas, Spots.size(chart).map(Binding::title).orElse("Rows"), sizes, radius);
        }
        legend.draw();
        View view = new View(
                whole.all().stream()
                        .flatMapToDouble(spot -> DoubleStream.of(spot.east(), spot.north()))
                        .toArray(),
                canvas.area(),
                MARGIN + (sized ? MARGIN / 2 : 0));
        backdrop(chart, canvas, view);
        double dot = (all.size() > 600 ? 2.3 : all.size() > 60 ? 3 : 4) * (canvas.isSmall() ? 0.7 : 1);
        Theme theme = canvas.theme();
        List<Spots.Spot> ordered = spots.all().stream()
                .sorted(Comparator.comparingDouble(spot -> sized ? -Math.abs(spot.size()) : spot.shade()))
                .toList();
        for (Spots.Spot spot : ordered) {
            double[] at = view.at(spot.east(), spot.north());
            Optional<Outline> cell = spots.isMerged() && !sized
                    ? view.outline(List.of(View.box(spots.cell(spot))), Land.TOLERANCE)
                    : Optional.empty();
            Style style = Style.filled(colour.apply(spot));
            canvas.add(
                    sized
                            ? Land.circle(
                                    spot.datum(),
                                    at,
                                    spot.size(),
                                    radius.applyAsDouble(spot.size()),
                                    colour.apply(spot),
                                    theme)
                            : Mark.of(
                                    spot.datum(),
                                    cell.<Shape>map(outline -> new Shape.Path(outline, style))
                                            .orElseGet(
                                                    () -> Symbol.of(theme.hasColour() ? 0 : Math.max(0, spot.group()))
                                                            .at(at[0], at[1], dot, style.faded(0.85)))));
        }
        if (spots.isMerged()) {
            canvas.note("Rows are merged into cells"
                    + Spots.colour(chart)
                            .map(own -> Cloud.isContinuous(own)
                                    ? ", each with its average."
                                    : ", each in the colour of its commonest " + own.phrase() + ".")
                            .orElse("."));
        }
        ordered.stream()
                .filter(spot -> chart.labelsValues(ordered.size() <= MOST_NAMED && !canvas.isSmall()))
                .filter(spot -> chart.annotations().stream()
                        .noneMatch(own -> own.kind() == Annotation.Kind.PEAK && own.covers(spot.datum())))
                .forEach(spot -> {
                    double[] at = view.at(spot.east(), spot.north());
                    Labels.beside(
                            canvas,
                            Text.of(spot.name(), at[0], at[1], Text.Align.MIDDLE, Typeface.SMALL, theme.ink())
                                    .within(BAR)
                                    .haloed(theme.background()),
                            sized ? radius.applyAsDouble(spot.size()) : dot,
                            view.box(),
                            List.of());
                });
    }

    /** Explains the colours in a legend, and returns them. Cells without any are shaded by their rows. */
    private static Function<Spots.Spot, Rgb> colours(
            Chart chart, Canvas canvas, Legend legend, List<Spots.Spot> all, boolean counted, boolean dots) {
        Optional<Binding> colour = Spots.colour(chart);
        Theme theme = canvas.theme();
        if (colour.filter(own -> !Cloud.isContinuous(own)).isPresent()) {
            List<Level> levels = Spots.of(chart).levels();
            List<Rgb> hues = Palette.of(canvas.hues(), colour, levels);
            legend.heading(colour.get().title());
            IntStream.range(0, levels.size())
                    .forEach(i -> legend.key(
                            levels.get(i).label(),
                            9,
                            (x, y) -> Symbol.of(theme.hasColour() || !dots ? 0 : i)
                                    .at(x, y, 4.5, Style.filled(hues.get(i)))));
            return spot -> hues.get(spot.group());
        }
        if (colour.isEmpty() && !counted) {
            return spot -> canvas.hues().hue(0);
        }
        ToDoubleFunction<Spots.Spot> value = colour.isPresent() ? Spots.Spot::shade : Spots.Spot::rows;
        double[] values = all.stream().mapToDouble(value).toArray();
        Classes classes = colour.isPresent() ? Classes.of(values, Double.NaN) : Classes.ofCounts(values);
        classes.explain(
                legend,
                colour.map(Binding::title).orElse("Rows per cell"),
                values,
                edge -> colour.map(own -> own.markLabel(edge, edge)).orElseGet(() -> Formats.compact(edge)),
                canvas.hues());
        return spot -> classes.colour(classes.index(value.applyAsDouble(spot)), canvas.hues());
    }

    private void backdrop(Chart chart, Canvas canvas, View view) {
        Theme theme = canvas.theme();
        Rgb land = theme.grid().mix(theme.background(), 0.35);
        if (view.kilometres() * view.box().width() >= CITY
                || !chart.option("map").isEmpty()) {
            List<List<Region>> layers = maps.backdrops(chart);
            for (int i = 0; i < (view.isWorld() ? Math.min(1, layers.size()) : layers.size()); i++) {
                Land.draw(
                        canvas,
                        view,
                        layers.get(i),
                        (i == 0 ? Style.filled(land) : Style.UNSEEN)
                                .outlined(
                                        theme.grid().mix(theme.context(), i == 0 && !view.isWorld() ? 0.7 : 0.35), 0.5),
                        TOLERANCE);
            }
        }
        canvas.add(
                view.isWorld()
                        ? new Shape.Path(view.edge(TOLERANCE), Style.line(theme.grid(), 1))
                        : new Shape.Rect(view.box(), Style.line(theme.grid(), 1)));
        if (!view.isWorld() && view.box().width() > 2 * BAR) {
            double length = Steps.near(0.8 * BAR * view.kilometres());
            double x = view.box().x() + 10;
            double y = view.box().bottom() - 9;
            double end = x + length / view.kilometres();
            canvas.add(new Shape.Path(
                    new Outline().move(x, y - 4).line(x, y).line(end, y).line(end, y - 4), Style.line(theme.ink(), 1)));
            canvas.add(Text.of(
                            length < 1 ? Formats.number(1000 * length) + " m" : Formats.number(length) + " km",
                            (x + end) / 2,
                            y - 9,
                            Text.Align.MIDDLE,
                            Typeface.SMALL,
                            theme.ink())
                    .haloed(theme.background()));
        }
    }

    @Override
    public String title(Chart chart) {
        List<String> shown = Stream.of("size", "colour")
                .flatMap(slot -> chart.find(slot).stream())
                .map(Binding::phrase)
                .toList();
        String of = chart.slot("latitude")
                .phrase()
                .replaceAll("(?i)\\blat(itude?)?\\b", "")
                .strip();
        return Formats.capitalise((shown.isEmpty() ? "number of " + SpotStory.noun(chart) : Formats.list(shown))
                + " by " + (of.isEmpty() || of.equals(chart.slot("latitude").phrase()) ? "" : of + " ") + "position");
    }

    @Override
    public Optional<Sentence> sentence(Chart chart) {
        return Optional.of(new SpotStory(chart, Spots.of(chart)).sentence());
    }

    /** An amount gives sizes, and any other number colours. */
    @Override
    public List<Proposal> propose(Chart chart) {
        if (Coordinates.pairs(List.of(
                        chart.slot("longitude").field(), chart.slot("latitude").field()))
                .stream()
                .noneMatch(pair -> pair.get(0) == chart.slot("longitude").field())) {
            return List.of();
        }
        Map<String, Encoding> slots = new LinkedHashMap<>(chart.spec().slots());
        slots.replaceAll((slot, encoding) -> encoding.withLog(false));
        chart.find("size")
                .filter(size -> chart.find("colour").isEmpty()
                        && (!size.field().quantity().adds() || size.field().min() < 0))
                .ifPresent(size -> slots.put("colour", requireNonNull(slots.remove("size"))));
        ChartSpec spec = chart.spec();
        return List.of(new Proposal(
                chart.with(new ChartSpec(
                                spec.idiom(), slots, spec.filters(), spec.fold(), spec.options(), spec.formulas()))
                        .spec(),
                "Each row has a position on the globe.",
                1));
    }
}
