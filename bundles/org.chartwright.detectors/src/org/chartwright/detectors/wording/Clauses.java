package org.chartwright.detectors.wording;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.chart.Annotation;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Level;
import org.chartwright.chart.Sentence;
import org.chartwright.data.Formats;
import org.chartwright.data.TimeUnit;
import org.chartwright.recommend.Question;

/**
 * What is said of one line over time, after its subject.
 *
 * @param shares whether its numbers are percentages of a total, which no axis shows
 */
record Clauses(Question question, Lead lead, Noun subject, boolean shares) {
    private static final double PERCENT = 100;

    private Binding time() {
        return question.by().get(0);
    }

    private DoubleFunction<String> format(Claim.Point... points) {
        return shares ? value -> Formats.percent(value / PERCENT) : Phrases.apart(question, points);
    }

    private List<Annotation> labelled(Claim... claims) {
        return shares ? List.of() : Points.labelled(question, claims);
    }

    Optional<Claim.Change> step() {
        return lead.motion().kind().equals("shift")
                ? lead.line().step(lead.motion().at())
                : Optional.empty();
    }

    private Optional<Seasons> seasons() {
        return lead.motion()
                .cycle()
                .filter(lead.line()::recurs)
                .map(cycle -> new Seasons(lead.line().cycle(cycle), time().timeUnit()));
    }

    Sentence predicate() {
        Sentence peaks = seasons()
                .filter(any -> lead.other().isEmpty())
                .map(Seasons::peaks)
                .orElse(Sentence.NONE);
        return step().map(step -> Sentence.of("{}{}", stepped(step), peaks))
                .or(() -> Optional.of(lead.line())
                        .filter(line ->
                                lead.byEnds() && (line.moves() || line.turn().isPresent()))
                        .map(line -> Sentence.of(
                                "{}{}",
                                line.turn()
                                        .map(this::turned)
                                        .orElseGet(() -> Sentence.of("{}{}", moved(line.ends()), peaks)),
                                thin())))
                .or(() -> seasons().map(this::cycled))
                .orElseGet(this::ranged);
    }

    private Sentence stepped(Claim.Change step) {
        DoubleFunction<String> format = format(step.from(), step.to());
        return Sentence.of(
                        "{} {}{}, from {}{} before to {} since",
                        step.rise() > 0 ? "stepped up" : "dropped",
                        Phrases.preposition(time()),
                        step.to().first().label(),
                        Phrases.meanOf(question),
                        format.apply(step.from().value()),
                        format.apply(step.to().value()))
                .claiming(step)
                .showing(labelled(step));
    }

    private Sentence moved(Claim.Change ends) {
        DoubleFunction<String> format = format(ends.from(), ends.to());
        return Sentence.of(
                        "{} from {} to {} {}",
                        Phrases.moved(ends),
                        level(ends.from(), format, true),
                        format.apply(ends.to().value()),
                        when(ends.to(), false))
                .claiming(ends)
                .showing(labelled(ends));
    }

    private Sentence turned(Landmarks.Turn turn) {
        Claim.Point at = turn.extreme().point();
        DoubleFunction<String> format =
                format(turn.there().from(), at, turn.back().to());
        return Sentence.of(
                        "{} from {} to a {} of {} {}, then {} to {}",
                        Phrases.moved(turn.there()),
                        level(turn.there().from(), format, true),
                        turn.extreme().highest() ? "peak" : "low",
                        format.apply(at.value()),
                        when(at, false),
                        Phrases.moved(turn.back()),
                        level(turn.back().to(), format, false))
                .claiming(turn.there(), turn.extreme(), turn.back())
                .showing(labelled(turn.extreme(), turn.there(), turn.back()));
    }

    private Sentence cycled(Seasons seasons) {
        Claim.Cycle cycle = seasons.cycle();
        DoubleFunction<String> format = format(cycle.top(), cycle.bottom());
        String at = Phrases.preposition(cycle.unit());
        return Sentence.of(
                        "{} a {} cycle, on average highest {}{} ({}) and lowest {}{} ({})",
                        subject.does("follow"),
                        cycle.unit() == TimeUnit.MONTH_OF_YEAR
                                ? "yearly"
                                : cycle.unit() == TimeUnit.WEEKDAY ? "weekly" : "daily",
                        at,
                        seasons.name(cycle.top()),
                        format.apply(cycle.top().value()),
                        at,
                        seasons.name(cycle.bottom()),
                        format.apply(cycle.bottom().value()))
                .claiming(cycle)
                .showing(seasons.shading());
    }

    private Sentence ranged() {
        Claim.Extreme high = lead.line().extreme(true);
        Claim.Extreme low = lead.line().extreme(false);
        DoubleFunction<String> format = format(high.point(), low.point());
        Function<Claim.Extreme, Sentence> at = extreme -> Sentence.of(
                "{}{} ({}{})",
                Phrases.preposition(time()),
                extreme.point().first().label(),
                format.apply(extreme.point().value()),
                extreme.tied() > 1
                        ? ", reached " + (extreme.tied() == 2 ? "twice" : Formats.number(extreme.tied()) + " times")
                        : "");
        if (low.tied() > 1
                && high.point().value() > low.point().value()
                && !lead.line().passesOver()) {
            // One of many equal lows is no landmark.
            return Sentence.of("{} highest {}", subject.is(), at.apply(high))
                    .claiming(high)
                    .showing(labelled(high));
        }
        return (high.point().value() == low.point().value()
                        ? Sentence.of(
                                "{} {} throughout",
                                subject.is(),
                                format.apply(high.point().value()))
                        : Sentence.of(
                                "{} highest {} and lowest {}{}",
                                subject.is(),
                                at.apply(high),
                                at.apply(low),
                                lead.line().passesOver() ? ", leaving aside periods that " + lack() : ""))
                .claiming(high, low)
                .showing(labelled(high, low));
    }

    /** Why the sentence starts or ends inside the line, if it does. */
    private String thin() {
        String periods = Stream.of(true, false)
                .filter(lead.line()::isThin)
                .map(first -> first ? "earlier" : "later")
                .collect(Collectors.joining(" and "));
        return periods.isEmpty() ? "" : " (" + periods + " periods " + lack() + ")";
    }

    private String lack() {
        return question.isSummary() ? "are incomplete" : "have few rows";
    }

    /** A period's value or a stretch's mean, and when that was. */
    private String level(Claim.Point stretch, DoubleFunction<String> format, boolean start) {
        return (stretch.isStretch() ? Phrases.meanOf(question) : "") + format.apply(stretch.value()) + " "
                + when(stretch, start);
    }

    private String when(Claim.Point stretch, boolean start) {
        Level first = stretch.first();
        Level last = stretch.last();
        if (!stretch.isStretch()) {
            return Phrases.preposition(time()) + first.label();
        }
        boolean year = TimeUnit.YEAR.of(first.number()) == TimeUnit.YEAR.of(last.number())
                && last.number() - first.number() + time().timeUnit().seconds()
                        >= Landmarks.WHOLE_YEAR * TimeUnit.YEAR.seconds();
        return year
                ? "in " + Formats.time(first.number(), TimeUnit.YEAR)
                : start ? "up to " + last.label() : "since " + first.label();
    }
}
