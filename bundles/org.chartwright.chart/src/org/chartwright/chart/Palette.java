package org.chartwright.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.chartwright.chart.internal.spec.CommonOptions;
import org.chartwright.chart.internal.spec.OwnColours;
import org.chartwright.data.Condition;
import org.chartwright.data.Field;
import org.chartwright.data.Filter;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Table;
import org.chartwright.scene.Canvas;
import org.chartwright.scene.Hues;
import org.chartwright.scene.Legend;
import org.chartwright.scene.Rgb;
import org.chartwright.scene.Theme;

/** Gives levels their colours. A value keeps its colour from chart to chart wherever there are enough hues. */
public final class Palette {
    private static final double[] SHADES = {0, 0.5, 0.45, 0.72, 0.7};
    private static final int MOST_FIXED = 2000;

    private Palette() {}

    /** One colour for each level: hues for unordered ones, steps of one hue for ordered ones, grey for "Other". */
    public static List<Rgb> of(Theme theme, Optional<Binding> binding, List<Level> levels) {
        return of(new Hues(theme, binding.map(own -> own.chart().hues().own()).orElse(List.of())), binding, levels);
    }

    /** The same from some hues, which may be the user's own also where there is no binding. */
    public static List<Rgb> of(Hues hues, Optional<Binding> binding, List<Level> levels) {
        if (binding.isEmpty()) {
            return Collections.nCopies(levels.size(), hues.hue(0));
        }
        Theme theme = hues.theme();
        Optional<OwnColours> palette =
                CommonOptions.palette(binding.get().chart()).filter(any -> theme.hasColour());
        List<Object> fixed = palette.map(any -> fixedOrder(binding.get(), hues)).orElse(List.of());
        List<Object> known = fixed.isEmpty() ? binding.get().field().levels() : fixed;
        boolean steps = binding.get().isOrdered() && (fixed.isEmpty() ? levels : fixed).size() > 2;
        Set<Integer> used = new HashSet<>();
        List<Rgb> colours = new ArrayList<>();
        for (Level level : levels) {
            int place = known.indexOf(level.value().orElse(""));
            Optional<Rgb> chosen = chosen(binding.get(), level)
                    .or(() -> palette.flatMap(own -> among(own.levels(), binding.get(), level)));
            if (chosen.isPresent()) {
                colours.add(chosen.get());
            } else if (level.isOther() || Segment.isField(binding.get().field()) && place == 1) {
                colours.add(theme.hasColour() ? theme.context() : theme.grid());
            } else if (steps) {
                colours.add(hues.ramp(0.25
                        + 0.75 * (place < 0 ? colours.size() / (levels.size() - 1.0) : place / (known.size() - 1.0))));
            } else if (!fixed.isEmpty() && place >= 0) {
                // Past the last hue come lighter ones, then darker ones, and so on.
                int round = place / hues.count() % SHADES.length;
                colours.add(hues.hue(place).mix(round % 2 == 1 ? theme.background() : theme.ink(), SHADES[round]));
            } else {
                // Neighbours in black and white must differ in turn, and with many values the strongest hues go first.
                int hue = place < 0 || known.size() > Theme.HUES || !theme.hasColour() ? colours.size() : place;
                while (used.size() < Theme.HUES && !used.add(hue % Theme.HUES)) {
                    hue++;
                }
                colours.add(hues.hue(hue));
            }
        }
        return colours;
    }

    /**
     * The levels of a category in the whole table, whatever a chart keeps of them; the commonest first if they
     * outnumber the hues.
     */
    private static List<Object> fixedOrder(Binding binding, Hues hues) {
        Chart chart = binding.chart();
        if (!binding.field().type().isCategory() || chart.spec().fold().isPresent()) {
            return List.of();
        }
        Table all = chart.table().unfiltered();
        Field field = all.field(binding.field().name());
        return field.distinct() <= hues.count() || binding.isOrdered()
                ? field.levels()
                : all
                        .query(
                                Query.of(List.of(field.expr()), List.of(Measure.ROWS))
                                        .where(Filter.present(field.expr()))
                                        .top(MOST_FIXED, 0),
                                chart.monitor())
                        .stream()
                        .map(row -> row.value(0))
                        .toList();
    }

    /** The colour that the user gave a level. */
    public static Optional<Rgb> chosen(Binding binding, Level level) {
        return among(CommonOptions.colours(binding.chart()), binding, level);
    }

    private static Optional<Rgb> among(Map<String, Rgb> colours, Binding binding, Level level) {
        return level.value()
                .flatMap(value -> colours.entrySet().stream()
                        .filter(colour -> colour.getKey().equalsIgnoreCase(binding.label(value)))
                        .map(Map.Entry::getValue)
                        .findFirst());
    }

    /** A legend of coloured squares, or an empty one if there is no binding. */
    public static Legend legend(Canvas canvas, Optional<Binding> binding, List<Level> levels) {
        Legend legend = new Legend(canvas);
        List<Rgb> colours = of(canvas.hues(), binding, levels);
        binding.ifPresent(named -> {
            legend.heading(named.title());
            IntStream.range(0, levels.size())
                    .forEach(i -> legend.key(levels.get(i).label(), colours.get(i)));
        });
        return legend;
    }

    /** Refuses what the option "palette" does not take. */
    public static void check(String palette) {
        OwnColours.of(Condition.items(palette));
    }
}
