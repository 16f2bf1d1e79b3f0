package org.chartwright.recommend.internal.account;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Bridge;
import org.chartwright.chart.Chart;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Field;
import org.chartwright.data.Formats;
import org.chartwright.recommend.Account;
import org.chartwright.recommend.internal.why.Drivers;
import org.chartwright.recommend.internal.why.OpenDays;
import org.chartwright.recommend.internal.why.Overhang;
import org.chartwright.recommend.internal.why.SideField;

/**
 * The sentences of an account. They say what accounts for a gap, and never what caused it.
 *
 * @param sides the value by the two sides
 * @param bridge the steps that are drawn
 */
record AccountWords(Chart sides, Bridge bridge, Drivers found, String noun, Optional<OpenDays> days) {
    private static final int NAMED_FIELDS = 6;

    /** Sets of rows differ in size if one has this many times the rows of the other. */
    private static final double UNEQUAL = 1.5;

    private Binding value() {
        return sides.slot("value");
    }

    private double gap() {
        return bridge.to() - bridge.from();
    }

    private String amount(double value) {
        return bridge.total(value(), value);
    }

    private String signed(double change) {
        return bridge.signed(value(), change);
    }

    private String state(int side) {
        String name = bridge.states().get(side).label();
        return name.equals(SideField.OTHERS) ? name.toLowerCase(Locale.ROOT) : name;
    }

    private String against(String to, String from) {
        return to + " for " + state(1) + ", against " + from + " for " + state(0);
    }

    private String relative(double change, double base) {
        return base > 0
                        && change >= -base
                        && (value().countsRows()
                                || !value().isShare()
                                        && value().ratio().isEmpty()
                                        && !value().field().unit().equals("%"))
                        && change != 0
                ? " (" + Formats.percent(Math.abs(change) / base) + (change > 0 ? " more)" : " less)")
                : "";
    }

    /**
     * All of them.
     *
     * @param parts a step for each segment, the largest first, and last for the rest
     * @param parted whether the bridge has steps by any field, without which there is no mix
     */
    List<String> of(Account.Verdict verdict, List<Bridge.Step> parts, Optional<Overhang> overhang, boolean parted) {
        List<String> sentences = new ArrayList<>();
        sentences.add(Formats.capitalise(value().countsRows() ? "the number of " + noun : value().phrase()) + ": "
                + against(amount(bridge.to()), amount(bridge.from())) + ", a gap of " + signed(gap())
                + relative(gap(), bridge.from()) + ".");
        days.filter(any -> verdict == Account.Verdict.SEGMENTS)
                .map(this::perDay)
                .ifPresent(sentences::add);
        if (bridge.mixMatters() && verdict != Account.Verdict.CHANCE && parted) {
            sentences.add("The change of mix accounts for " + signed(bridge.mix())
                    + ", and changes within the segments for " + signed(gap() - bridge.mix())
                    + ((gap() - bridge.mix()) * gap() < 0 ? ": like for like, the gap turns round." : "."));
        }
        for (Bridge.Step part : parts.subList(0, Math.max(0, parts.size() - 1))) {
            sentences.add(overhang.filter(
                            own -> own.segment().name().equals(part.group().label()))
                    .map(own -> unmatched(part, own))
                    .orElseGet(() -> told(part, parts.get(parts.size() - 1))));
        }
        if (parts.isEmpty()) {
            sentences.add(noDriver(verdict));
        } else if (!bridge.mixMatters()) {
            sentences.add("The rest accounts for "
                    + signed(parts.get(parts.size() - 1).change())
                    + (found.segments().isEmpty() && found.isWithinScatter() ? ", which is within chance." : "."));
        }
        if (value().aggregate() == Aggregate.MEAN
                && !found.fields().isEmpty()
                && verdict != Account.Verdict.CHANCE
                && !bridge.mixMatters()) {
            sentences.add("The gap lies within the segments; their mix hardly changed.");
        }
        double from = found.rows(false);
        double to = found.rows(true);
        if (value().aggregate() == Aggregate.SUM
                && overhang.isEmpty()
                && Math.max(from, to) > UNEQUAL * Math.min(from, to)) {
            sentences.add(
                    1,
                    "The sets have " + Formats.number(to) + " and " + Formats.count(from, "row")
                            + ", so their averages may say more: " + value().format(bridge.to() / to) + " against "
                            + value().format(bridge.from() / from) + ".");
        }
        sides.weight().ifPresent(weight -> sentences.add("Rows are weighted by " + weight.name() + "."));
        return sentences;
    }

    private String perDay(OpenDays open) {
        double before = bridge.from() / open.first();
        double after = bridge.to() / open.second();
        return Formats.capitalise(state(1)) + " had " + Formats.count(open.second(), "day") + " with rows, and "
                + state(0) + " had " + Formats.number(open.first()) + ". Per day, that is " + amount(after)
                + " against " + amount(before) + relative(after - before, before) + ".";
    }

    private String unmatched(Bridge.Step part, Overhang overhang) {
        return Formats.capitalise(state(overhang.ofSecond() ? 0 : 1)) + " covers less time: it has nothing to match "
                + part.group().label() + ", which accounts for " + signed(part.change()) + ". Without that, the gap is "
                + signed(gap() - part.change())
                + relative(gap() - part.change(), bridge.from() - part.before().value()) + ".";
    }

    private String told(Bridge.Step part, Bridge.Step rest) {
        if (isMix(part)) {
            double own = middle(part);
            return makesUp(part) + ", and at " + value().format(own) + " lies "
                    + (own > middle(rest) ? "above" : "below") + " the rest (" + value().format(middle(rest)) + ").";
        }
        double change = bridge.mixMatters() ? part.within() : part.change();
        double share = change / gap();
        return part.group().label() + (share < 0 ? " runs against the gap, by " : " accounts for ") + signed(change)
                + (bridge.mixMatters()
                        ? " through its own change"
                        : share > 1
                                ? ", more than the whole gap"
                                : share > 0 ? ", or " + Formats.percent(share) + " of the gap" : "")
                + ".";
    }

    private static double middle(Bridge.Step part) {
        return DoubleStream.of(part.before().value(), part.after().value())
                .filter(Double::isFinite)
                .average()
                .orElse(0);
    }

    /** Whether a segment counts more by the change of its share than by its own. */
    boolean isMix(Bridge.Step part) {
        return bridge.mixMatters() && Math.abs(part.mix()) > Math.abs(part.within());
    }

    String shares(Bridge.Step part) {
        return makesUp(part) + ".";
    }

    private String makesUp(Bridge.Step part) {
        return part.group().label() + " makes up "
                + against(
                        Formats.percent(part.after().share()),
                        Formats.percent(part.before().share()));
    }

    String values(Bridge.Step part) {
        DoubleFunction<String> format = own -> Double.isFinite(own)
                ? value().format(
                                own,
                                DoubleStream.of(
                                                part.before().value(),
                                                part.after().value())
                                        .filter(Double::isFinite)
                                        .map(Math::abs)
                                        .max()
                                        .orElse(0))
                : "no rows";
        return part.group().label() + ": "
                + against(
                        format.apply(part.after().value()),
                        format.apply(part.before().value())) + ".";
    }

    String noDriver(Account.Verdict verdict) {
        return days.map(open -> perDay(open) + " ").orElse("") + spread(verdict);
    }

    private String spread(Account.Verdict verdict) {
        List<Field> searched = found.fields();
        String gap = gap() == 0
                ? "There is no gap"
                : "The gap of " + signed(gap()) + relative(gap(), bridge.from())
                        + (verdict == Account.Verdict.CHANCE ? " is within chance" : " is spread evenly");
        if (searched.isEmpty()) {
            return (verdict == Account.Verdict.CHANCE ? gap + ". " : "")
                    + "No other field sorts the rows of both sets into segments.";
        }
        List<String> names = Stream.concat(
                        searched.stream().limit(NAMED_FIELDS).map(Field::phrase),
                        Stream.of(Formats.count(searched.size() - NAMED_FIELDS, "other field"))
                                .filter(any -> searched.size() > NAMED_FIELDS))
                .toList();
        return gap + ": no segment of " + Formats.list(names) + " stands out.";
    }
}
