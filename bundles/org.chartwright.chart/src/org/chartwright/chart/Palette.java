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
import org.chartwright.scene.Canvas;
import org.chartwright.scene.Legend;
import org.chartwright.scene.Rgb;
import org.chartwright.scene.Theme;

/** Gives levels their colours. A value keeps its colour from chart to chart wherever there are enough hues. */
public final class Palette {
    private Palette() {}

    /** One colour for each level: hues for unordered ones, steps of one hue for ordered ones, grey for "Other". */
    public static List<Rgb> of(Theme theme, Optional<Binding> binding, List<Level> levels) {
        if (binding.isEmpty()) {
            return Collections.nCopies(levels.size(), theme.hue(0));
        }
        List<Object> known = binding.get().field().levels();
        boolean steps = binding.get().isOrdered() && levels.size() > 2;
        Set<Integer> used = new HashSet<>();
        List<Rgb> colours = new ArrayList<>();
        for (Level level : levels) {
            int place = known.indexOf(level.value().orElse(""));
            Optional<Rgb> chosen = chosen(binding.get(), level);
            if (chosen.isPresent()) {
                colours.add(chosen.get());
            } else if (level.isOther() || Segment.isField(binding.get().field()) && place == 1) {
                colours.add(theme.hasColour() ? theme.context() : theme.grid());
            } else if (steps) {
                colours.add(theme.ramp(0.25
                        + 0.75 * (place < 0 ? colours.size() / (levels.size() - 1.0) : place / (known.size() - 1.0))));
            } else {
                // Neighbours in black and white must differ in turn, and with many values the strongest hues go first.
                int hue = place < 0 || known.size() > Theme.HUES || !theme.hasColour() ? colours.size() : place;
                while (used.size() < Theme.HUES && !used.add(hue % Theme.HUES)) {
                    hue++;
                }
                colours.add(theme.hue(hue));
            }
        }
        return colours;
    }

    /** The colour that the user gave a level. */
    public static Optional<Rgb> chosen(Binding binding, Level level) {
        return level.value()
                .flatMap(value -> CommonOptions.colours(binding.chart()).entrySet().stream()
                        .filter(colour -> colour.getKey().equalsIgnoreCase(binding.label(value)))
                        .map(Map.Entry::getValue)
                        .findFirst());
    }

    /** A legend of coloured squares, or an empty one if there is no binding. */
    public static Legend legend(Canvas canvas, Optional<Binding> binding, List<Level> levels) {
        Legend legend = new Legend(canvas);
        List<Rgb> colours = of(canvas.theme(), binding, levels);
        binding.ifPresent(named -> {
            legend.heading(named.title());
            IntStream.range(0, levels.size())
                    .forEach(i -> legend.key(levels.get(i).label(), colours.get(i)));
        });
        return legend;
    }
}
