package org.chartwright.idiom.number;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.chartwright.chart.Binding;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Canvas;
import org.chartwright.scene.Datum;
import org.chartwright.scene.Mark;
import org.chartwright.scene.Outline;
import org.chartwright.scene.Rgb;
import org.chartwright.scene.Shape;
import org.chartwright.scene.Style;
import org.chartwright.scene.Text;
import org.chartwright.scene.Theme;
import org.chartwright.scene.Typeface;

/** The number on top, its gaps under it, and the small line beside or under those. */
record HeadlineDrawing(Headline headline, Canvas canvas) {
    private static final double LARGEST = 84;
    private static final double SMALLEST = 14;
    private static final double GAP = 14;
    private static final double LEAST_LINE_WIDTH = 56;
    private static final double LEAST_LINE_HEIGHT = 18;
    private static final double TALLEST_LINE = 150;
    private static final MathContext TRUSTED = new MathContext(14);
    private static final Rgb GOOD = new Rgb(0x00825E);
    private static final Rgb BAD = new Rgb(0xC84B00);

    void draw() {
        headline.notes().forEach(canvas::note);
        Bounds area = canvas.area().inset(0, canvas.isSmall() ? 6 : 0, 0, 0);
        Typeface small = new Typeface(canvas.isSmall() ? 12 : 15, false);
        double step = small.lineHeight() + 2;
        List<Gap> gaps = headline.gaps().stream()
                .limit((long) Math.max(0, (area.height() - 2 * SMALLEST) / step))
                .toList();
        String written = headline.written(headline.number());
        double size = Math.min(canvas.isSmall() ? 44 : LARGEST, (area.height() - gaps.size() * step) / 1.25);
        size = Math.max(SMALLEST, Math.floor(Math.min(size, area.width() / new Typeface(1, true).width(written))));
        Text figure = Text.of(
                        written,
                        area.x(),
                        area.y() + 0.6 * size,
                        Text.Align.START,
                        new Typeface(size, true),
                        canvas.theme().ink())
                .within(area.width());
        canvas.add(figure);
        double top = area.y() + 1.22 * size;
        for (int i = 0; i < gaps.size(); i++) {
            gap(gaps.get(i), new Bounds(area.x(), top + i * step, area.width(), step), small);
        }
        double used = top + gaps.size() * step + GAP / 2;
        Bounds under = new Bounds(area.x(), used, area.width(), Math.min(TALLEST_LINE, area.bottom() - used));
        Bounds beside = Bounds.between(
                Math.max(figure.bounds().right() + GAP, area.right() - 0.42 * area.width()),
                area.y(),
                area.right(),
                top - 4);
        line(
                under.height() >= 2 * LEAST_LINE_HEIGHT
                                || figure.bounds().right() + GAP + LEAST_LINE_WIDTH > area.right()
                        ? under
                        : beside);
        canvas.add(Mark.of(datum(), new Shape.Rect(figure.bounds(), Style.UNSEEN)));
    }

    private Datum datum() {
        Datum datum = headline.span()
                .map(span -> new Datum(
                        span.isWhole()
                                ? span.time().datum(span.start()).entries()
                                : List.of(Datum.Entry.of(span.time().title(), span.label())),
                        span.rows()))
                .orElse(new Datum(List.of(), List.of()))
                .and(headline.value().entry(headline.number()));
        for (Gap gap : headline.gaps()) {
            datum = datum.and(Datum.Entry.of(
                    gap.isTarget() ? "Target" : "Change on " + gap.name(),
                    gap.isTarget() ? gap.base() : difference(headline.number(), gap.base())));
        }
        return datum;
    }

    /** In decimals, since a small difference would show the binary noise of two large sums. */
    private static double difference(double value, double base) {
        return new BigDecimal(value, TRUSTED)
                .subtract(new BigDecimal(base, TRUSTED))
                .doubleValue();
    }

    private void gap(Gap gap, Bounds row, Typeface face) {
        Theme theme = canvas.theme();
        int sign = gap.sign(headline);
        String better = headline.chart().option("better");
        Rgb colour = better.equals("neither") || sign == 0
                ? theme.ink()
                : theme.legible(sign > 0 == better.equals("higher") ? GOOD : BAD);
        Text size = Text.of(
                        sign == 0 ? "" : (sign > 0 ? "▲ " : "▼ ") + gap.size(headline),
                        row.x(),
                        row.centreY(),
                        Text.Align.START,
                        new Typeface(face.size(), true),
                        colour)
                .within(row.width());
        canvas.add(size);
        double x = sign == 0 ? row.x() : size.bounds().right() + face.width(" ") + 1;
        canvas.add(Text.of(gap.relation(headline), x, row.centreY(), Text.Align.START, face, theme.muted())
                .within(row.right() - x));
    }

    private void line(Bounds room) {
        List<Headline.Reading> course = headline.course();
        List<Headline.Reading> known = course.stream()
                .filter(reading -> Double.isFinite(reading.number()))
                .toList();
        boolean drawn = known.size() > 2 && room.width() >= LEAST_LINE_WIDTH && room.height() >= LEAST_LINE_HEIGHT;
        boolean labelled = drawn && room.height() >= 4 * LEAST_LINE_HEIGHT;
        Bounds box = room.inset(4, 4, labelled ? 22 : 4, 3);
        DoubleSummaryStatistics range =
                known.stream().mapToDouble(Headline.Reading::number).summaryStatistics();
        IntToDoubleFunction x = i -> box.x() + box.width() * i / (course.size() - 1);
        IntToDoubleFunction y = i -> range.getMax() == range.getMin()
                ? box.centreY()
                : box.bottom()
                        - box.height() * (course.get(i).number() - range.getMin()) / (range.getMax() - range.getMin());
        Rgb hue = canvas.hues().hue(0);
        Outline outline = new Outline();
        for (int i = 0; i < course.size(); i++) {
            if (!Double.isFinite(course.get(i).number())) {
                continue;
            }
            if (i > 0 && Double.isFinite(course.get(i - 1).number())) {
                outline.line(x.applyAsDouble(i), y.applyAsDouble(i));
            } else {
                outline.move(x.applyAsDouble(i), y.applyAsDouble(i));
            }
            Datum datum = time().datum(course.get(i).period())
                    .and(headline.value().entry(course.get(i).number()));
            if (i == course.size() - 1 && drawn) {
                canvas.add(new Shape.Circle(x.applyAsDouble(i), y.applyAsDouble(i), 3, Style.filled(hue)));
            } else if (drawn) {
                canvas.add(Mark.of(datum, new Shape.Circle(x.applyAsDouble(i), y.applyAsDouble(i), 3, Style.UNSEEN)));
            } else if (i < course.size() - 1) {
                canvas.keep(datum);
            }
        }
        if (drawn) {
            canvas.add(new Shape.Path(outline, Style.line(hue, 1.75)));
        }
        if (labelled) {
            Rgb muted = canvas.theme().muted();
            canvas.add(Text.of(
                    time().label(course.get(0).period()),
                    room.x(),
                    room.bottom() - 7,
                    Text.Align.START,
                    Typeface.SMALL,
                    muted));
            canvas.add(Text.of(
                    time().label(course.get(course.size() - 1).period()),
                    room.right(),
                    room.bottom() - 7,
                    Text.Align.END,
                    Typeface.SMALL,
                    muted));
        }
    }

    private Binding time() {
        return headline.span().orElseThrow().time();
    }
}
