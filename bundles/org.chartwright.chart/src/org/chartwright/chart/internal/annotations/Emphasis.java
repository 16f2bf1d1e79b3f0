package org.chartwright.chart.internal.annotations;

import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.chartwright.chart.Annotation;
import org.chartwright.chart.Channel;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Grid;
import org.chartwright.chart.IdiomType;
import org.chartwright.chart.Palette;
import org.chartwright.chart.Slot;
import org.chartwright.scene.Mark;
import org.chartwright.scene.Node;
import org.chartwright.scene.Rgb;
import org.chartwright.scene.Shape;
import org.chartwright.scene.Style;

/** Makes the marks that a finding names stand out. */
final class Emphasis {
    private static final double MUTED = 0.38;

    private static final int FEW_LINES = 4;

    private final Chart chart;
    private final AnnotationCanvas over;
    private final List<Annotation> named;

    Emphasis(Chart chart, AnnotationCanvas over) {
        this.chart = chart;
        this.over = over;
        named = chart.annotations().stream()
                .filter(annotation -> annotation.kind() == Annotation.Kind.EMPHASIS
                        && over.marks.stream().anyMatch(mark -> annotation.covers(mark.datum())))
                .toList();
    }

    private boolean isNamed(Mark mark) {
        return named.stream().anyMatch(annotation -> annotation.covers(mark.datum()));
    }

    void draw() {
        // Boxes are read against each other, and a faded one can hardly be read at all.
        if (named.isEmpty()
                || chart.type().geometry() == IdiomType.Geometry.BOX
                        && chart.common("emphasis").isEmpty()) {
            return;
        }
        if (chart.first(Slot.Role.VALUE)
                .filter(value -> value.slot().channel() == Channel.LABEL)
                .isPresent()) {
            // A number that is written out has no mark to fade, and a cell's shade is a value.
            over.overlay.restyle(node -> node instanceof Mark mark && isNamed(mark) ? mark.emphasised(true) : node);
            return;
        }
        Set<Node> own = Collections.newSetFromMap(new IdentityHashMap<>());
        own.addAll(over.marks);
        IdiomType.Geometry geometry = chart.type().geometry();
        // Where a shade is a value, or labels stand on the fill, fading would change what is read.
        boolean outlined = geometry == IdiomType.Geometry.RECT
                || chart.type().geographic()
                || chart.type().partWhole()
                || chart.find(Channel.OFFSET).isPresent()
                || geometry == IdiomType.Geometry.POINT
                        && chart.first(Slot.Role.POSITION).isPresent()
                        && chart.find(Channel.HUE).isPresent();
        boolean whole = named.stream().allMatch(annotation -> annotation.at().isEmpty());
        if (geometry == IdiomType.Geometry.LINE && !whole) {
            over.overlay.restyle(
                    node -> node instanceof Mark mark && own.contains(mark) && isNamed(mark) ? dotted(mark) : node);
            return;
        }
        boolean few = over.overlay
                .drawn(Grid.class)
                .filter(grid -> grid.series().size() <= FEW_LINES)
                .isPresent();
        if (geometry == IdiomType.Geometry.LINE
                && few
                && chart.spec().fold().isPresent()
                && chart.common("emphasis").isEmpty()) {
            // A few columns side by side are there to be compared.
            return;
        }
        Set<Rgb> others = geometry == IdiomType.Geometry.LINE ? otherColours() : Set.of();
        over.overlay.restyle(node -> {
            if (node instanceof Mark mark) {
                return !own.contains(mark)
                        ? mark
                        : isNamed(mark) ? stressed(mark, outlined) : outlined ? mark : restyled(mark, Emphasis::muted);
            }
            return node instanceof Shape line
                            && line.style().stroke().filter(others::contains).isPresent()
                    ? line.styled(muted(line.style()))
                    : node;
        });
    }

    /** The colours of the series that are not named. A line is no mark, so its colour is all that tells its series. */
    private Set<Rgb> otherColours() {
        Set<Rgb> colours = new HashSet<>();
        over.overlay
                .drawn(Grid.class)
                .filter(grid -> chart.find(Channel.HUE).isPresent())
                .ifPresent(grid -> {
                    List<Rgb> all = Palette.of(over.canvas.hues(), grid.split(), grid.series());
                    colours.addAll(all);
                    named.forEach(annotation -> annotation
                            .series()
                            .map(grid.series()::indexOf)
                            .filter(s -> s >= 0)
                            .map(all::get)
                            .ifPresent(colours::remove));
                });
        return colours;
    }

    private Mark dotted(Mark mark) {
        Shape dot = mark.shapes().get(0);
        return dot instanceof Shape.Circle circle
                ? new Mark(
                        List.of(new Shape.Circle(
                                circle.x(),
                                circle.y(),
                                4.5,
                                Style.filled(dot.style()
                                                .fill()
                                                .orElse(over.canvas.hues().hue(0)))
                                        .outlined(over.canvas.theme().ink(), 1.2))),
                        mark.datum(),
                        true,
                        mark.proportion())
                : mark.emphasised(true);
    }

    private Mark stressed(Mark mark, boolean outlined) {
        return (outlined
                        ? restyled(
                                mark,
                                style -> style.equals(Style.UNSEEN)
                                        ? style
                                        : style.outlined(over.canvas.theme().ink(), 1.8))
                        : mark)
                .emphasised(true);
    }

    private static Mark restyled(Mark mark, UnaryOperator<Style> change) {
        return new Mark(
                mark.shapes().stream()
                        .map(shape -> shape.styled(change.apply(shape.style())))
                        .toList(),
                mark.datum(),
                mark.emphasis(),
                mark.proportion());
    }

    private static Style muted(Style style) {
        return style.equals(Style.UNSEEN) ? style : style.faded(style.opacity() * MUTED);
    }
}
