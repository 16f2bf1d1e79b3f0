package org.chartwright.scene;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import org.chartwright.data.Formats;
import org.chartwright.data.Notation;
import org.chartwright.data.TimeUnit;
import org.chartwright.scene.internal.NumberTicks;
import org.chartwright.scene.internal.Ticks;
import org.chartwright.scene.internal.TimeTicks;

/** What one direction of a plot shows. Immutable. */
public final class Axis {
    /** The ways of mapping values to positions. */
    public enum Kind {
        LINEAR,
        LOG,
        TIME,
        BANDS
    }

    private final Kind kind;
    private final double min;
    private final double max;
    private List<String> labels = List.of();
    private TimeUnit step = TimeUnit.DAY;
    private double origin;
    private Notation notation = Notation.PLAIN;
    private String title = "";
    private String unit = "";
    private boolean grid;
    private boolean tight;
    private boolean whole;
    private boolean ordered;
    private double margin;
    private String slot = "";
    private Optional<DoubleFunction<String>> format = Optional.empty();

    private Axis(Kind kind, double min, double max) {
        this.kind = kind;
        this.min = min;
        this.max = max;
        grid = kind == Kind.LINEAR || kind == Kind.LOG;
    }

    /** Covers the range, widened to round ticks. Include zero for bars and areas. */
    public static Axis linear(double min, double max) {
        return new Axis(Kind.LINEAR, min, max);
    }

    /** Covers a positive range. */
    public static Axis log(double min, double max) {
        return new Axis(Kind.LOG, min, max);
    }

    /** Covers times, with ticks no finer than the step. */
    public static Axis time(double min, double max, TimeUnit step) {
        return new Axis(Kind.TIME, min, max).with(axis -> {
            axis.step = step;
            axis.origin = min;
        });
    }

    /** One band for each label; the value of a band is its index. Bands run from the left or the top. */
    public static Axis bands(List<String> labels) {
        return new Axis(Kind.BANDS, -0.5, labels.size() - 0.5).with(axis -> axis.labels = List.copyOf(labels));
    }

    public Axis titled(String text) {
        return with(axis -> axis.title = text);
    }

    /** Says which slot it shows, so that annotations find their scale. */
    public Axis showing(String slotName) {
        return with(axis -> axis.slot = slotName);
    }

    /** The name of the slot that it shows; may be empty. */
    public String slot() {
        return slot;
    }

    /** Writes its numbers in this way. Times then get their ticks in whole steps from the first. */
    public Axis formatted(DoubleFunction<String> written) {
        return with(axis -> axis.format = Optional.of(written));
    }

    /** The same axis over another range. Bands stay as they are. */
    public Axis over(double from, double to) {
        return kind == Kind.BANDS ? this : with(new Axis(kind, from, to), axis -> {});
    }

    /** Widened to the range of another. */
    public Axis covering(Axis other) {
        return over(Math.min(min, other.min), Math.max(max, other.max));
    }

    /** Puts "%" or a currency sign on the ticks. Other units belong in the title. */
    public Axis inUnit(String symbol) {
        return with(axis -> axis.unit = Formats.withUnit("", symbol).length() == 1 ? symbol : "");
    }

    /** Writes its times as times of day or fiscal years. */
    public Axis in(Notation written) {
        return with(axis -> axis.notation = written);
    }

    public Axis withGrid(boolean on) {
        return with(axis -> axis.grid = on);
    }

    /** Ends at its range, not at the next round ticks. */
    public Axis tight() {
        return with(axis -> axis.tight = true);
    }

    /** Keeps this many pixels free inside both ends, so that dots are not cut by the edge. */
    public Axis padded(double pixels) {
        return with(axis -> axis.margin = pixels);
    }

    /** Has ticks only at whole numbers. */
    public Axis whole(boolean on) {
        return with(axis -> axis.whole = on);
    }

    /** For bands in a sequence, whose labels may be thinned out because the reader can count between them. */
    public Axis inSequence(boolean on) {
        return with(axis -> axis.ordered = on);
    }

    /** Whether the bands' labels fit side by side in this width, whole and on at most two lines. */
    public boolean fitsAcross(double width) {
        return labels.stream()
                .flatMap(label -> Typeface.LABEL.wrap(label, width / labels.size() - 6, 2).stream())
                .noneMatch(line -> line.isEmpty() || line.endsWith("…"));
    }

    public Kind kind() {
        return kind;
    }

    public String title() {
        return title;
    }

    boolean hasGrid() {
        return grid;
    }

    double margin() {
        return margin;
    }

    boolean isSequence() {
        return ordered;
    }

    List<String> labels() {
        return labels;
    }

    Ticks ticks(double length, boolean across) {
        if (kind == Kind.TIME && format.isPresent() && max > min) {
            return TimeTicks.stepped(min, max, step, origin, format.get(), length, across);
        }
        Ticks usual = usualTicks(length, across);
        return format.map(written -> new Ticks(
                        usual.min(),
                        usual.max(),
                        usual.ticks().stream()
                                .map(tick -> new Ticks.Tick(tick.value(), written.apply(tick.value()), ""))
                                .toList()))
                .orElse(usual);
    }

    private Ticks usualTicks(double length, boolean across) {
        return switch (kind) {
            case LINEAR -> NumberTicks.linear(min, max, length, across, whole, tight, unit);
            case LOG -> NumberTicks.log(min, max, length, across, unit);
            case TIME -> TimeTicks.of(min, max, step, notation, length, across);
            case BANDS -> new Ticks(min, Math.max(0.5, max), List.of());
        };
    }

    private Axis with(Consumer<Axis> change) {
        return with(new Axis(kind, min, max), change);
    }

    private Axis with(Axis copy, Consumer<Axis> change) {
        copy.slot = slot;
        copy.format = format;
        copy.labels = labels;
        copy.step = step;
        copy.origin = origin;
        copy.notation = notation;
        copy.title = title;
        copy.unit = unit;
        copy.grid = grid;
        copy.tight = tight;
        copy.whole = whole;
        copy.ordered = ordered;
        copy.margin = margin;
        change.accept(copy);
        return copy;
    }
}
