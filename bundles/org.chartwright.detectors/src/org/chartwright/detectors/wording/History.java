package org.chartwright.detectors.wording;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Calculation;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Sentence;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Expr;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Statistics;
import org.chartwright.data.words.Lexicon;
import org.chartwright.detectors.QuestionKind;
import org.chartwright.recommend.Insight;
import org.chartwright.recommend.Question;
import org.chartwright.recommend.Template;

/** Words for what a series, or its share of the total, does over time. */
public final class History implements Template {
    @Override
    public Sentence tell(Insight insight, Question question) {
        Binding time = question.by().get(0);
        boolean mix = insight.kind().endsWith("-change");
        boolean shares = mix && question.chart().type().partWhole();
        if (!time.isTime() && !shares
                || !mix && question.by().size() > 1 && question.value().isEmpty()) {
            return new Comparison().tell(insight, question);
        }
        if (!QuestionKind.isGrid(question)) {
            return Sentence.NONE;
        }
        Grid grid = Grid.of(question.chart());
        Optional<Lead> lead = question.by().size() == 1
                ? Lead.ofOne(insight, question, grid)
                : shares
                        ? Lead.ofShares(question, grid)
                        : mix ? Lead.ofCounts(question, grid) : Lead.ofSeveral(question, grid);
        return lead.map(own ->
                        question.by().size() == 1 ? alone(insight, question, grid, own) : among(question, own, shares))
                .orElse(Sentence.NONE);
    }

    private static Sentence alone(Insight insight, Question question, Grid grid, Lead lead) {
        Binding time = question.by().get(0);
        boolean perPeriod = grid.value().aggregate().addsUp()
                && grid.value().aggregate() != Aggregate.LAST
                && !grid.value().isCalculated()
                && (!question.isSummary()
                        || time.timeUnit() != time.field().resolution()
                                && question.reading().table().rows()
                                        > grid.positions().size());
        Noun subject = Phrases.subject(question)
                .and(perPeriod ? " per " + time.timeUnit().noun() : "");
        Optional<Claim.Extreme> spike = Stream.of(true, false)
                .filter(any -> insight.kind().equals("spike"))
                .map(lead.line()::extreme)
                .max(Comparator.comparingDouble(
                        extreme -> Math.abs(extreme.point().value() - Statistics.quantile(grid.line(0), 0.5))));
        Clauses clauses = new Clauses(question, lead, subject, false);
        Sentence driver = clauses.step()
                .map(step -> driver(question, grid, Filter.Test.AT_LEAST, step.to(), "step"))
                .or(() -> spike.map(extreme ->
                        driver(question, grid, Filter.Test.IN, extreme.point(), extreme.highest() ? "rise" : "drop")))
                .orElse(Sentence.NONE);
        return Phrases.says(
                        "{}{} {}.{}",
                        Lexicon.PAST.in(time.field().heading()) ? "by " + time.phrase() + ", " : "",
                        subject,
                        clauses.predicate(),
                        driver)
                .showing(Points.context(question, true));
    }

    private static Sentence among(Question question, Lead lead, boolean shares) {
        Claim.Extreme any = lead.line().extreme(true);
        String name = Phrases.series(question, any.point());
        boolean indexed = Grid.of(question.chart()).value().encoding().calculation() == Calculation.INDEX;
        boolean column = question.chart().spec().fold().isPresent();
        Noun subject = shares
                ? new Noun("the share of " + name, false)
                : column ? new Noun(indexed ? "the index of " + name : name, false) : Phrases.subject(question);
        return Phrases.says(
                "{}{} {}{}.",
                Sentence.of("{}", shares || column ? "" : Phrases.opening(question, any.point()))
                        .showing(Points.series(any)),
                subject,
                new Clauses(question, lead, subject, shares).predicate(),
                lead.other().map(other -> Phrases.meanwhile(question, other)).orElse(Sentence.NONE));
    }

    /** The segment behind a step or a spike, if one is. */
    private static Sentence driver(Question question, Grid grid, Filter.Test test, Claim.Point from, String what) {
        Filter stretch = Filter.of(grid.position().key(), test, from.first().number());
        double periods = test == Filter.Test.IN
                ? 1
                : grid.positions().stream()
                        .filter(period -> period.number() >= from.first().number())
                        .count();
        double share = periods / grid.positions().size();
        return question.driver(stretch, share)
                .map(found -> new Claim.Contribution(
                        Claim.Numbers.of(grid.value().measure(), new Expr.Passes(stretch)),
                        (1 - share) / share,
                        Claim.Point.of(found.value(), found.at().get(0))))
                .map(driver -> Sentence.of(
                                " {} accounts for {} of the {}.",
                                Formats.capitalise(driver.point().first().label()),
                                driver.point().value() >= 1
                                        ? "all"
                                        : Formats.percent(driver.point().value()),
                                what)
                        .claiming(driver))
                .orElse(Sentence.NONE);
    }
}
