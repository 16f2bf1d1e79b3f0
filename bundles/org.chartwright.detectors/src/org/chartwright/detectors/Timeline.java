package org.chartwright.detectors;

import java.util.List;
import java.util.Optional;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Grid;
import org.chartwright.data.Statistics;
import org.chartwright.data.TimeUnit;
import org.chartwright.data.calendar.BusinessCalendar;
import org.chartwright.detectors.statistics.Cells;
import org.chartwright.detectors.statistics.Courses;
import org.chartwright.detectors.statistics.Effect;
import org.chartwright.detectors.statistics.Motion;
import org.chartwright.recommend.Detector;
import org.chartwright.recommend.Insight;
import org.chartwright.recommend.Question;

/** What one series does over time: a trend, a shift, a cycle, swings or a spike. */
public final class Timeline implements Detector {
    /** Up to this many periods, a series of a summary table is worth seeing whatever it does. */
    static final int SHORT = 60;
    /** The least effect of such a series. */
    private static final double BRIEF = 0.3;
    /** So few days are compared, not followed. */
    private static final int FEW_TIMES = 4;
    /** What is left of a cycle in a sum if it is only that of the count. */
    private static final double BORROWED = 0.3;

    @Override
    public List<Insight> detect(Question question) {
        if (QuestionKind.of(question) != QuestionKind.TIMELINE) {
            return List.of();
        }
        Binding time = question.by().get(0);
        Optional<Binding> value = question.value().filter(any -> time.isTime());
        boolean brief =
                value.isPresent() && question.isSummary() && time.field().distinct() <= SHORT;
        double[] drawn = brief ? Marks.of(question).values() : new double[0];
        double least = Statistics.deviation(drawn) > 0 ? Math.max(BRIEF, Math.sqrt(Effect.unevenness(drawn))) : 0;
        if (brief && time.field().distinct() <= FEW_TIMES && time.timeUnit().compareTo(TimeUnit.MONTH) < 0) {
            return List.of(question.insight("readings", least, Double.NaN));
        }
        // The rows of a table that is keyed by time count only how many things it follows.
        Motion motion = question.value().isEmpty()
                        && question.reading().key().stream()
                                .anyMatch(key -> key.name().equals(time.field().name()))
                ? Motion.NONE
                : motion(question);
        if (motion != Motion.NONE) {
            return List.of(question.insight(
                    motion.kind(),
                    Math.max(least, motion.effect().size()),
                    motion.effect().p()));
        }
        if (brief) {
            return List.of(question.insight("course", least, Double.NaN));
        }
        boolean wanted = value.filter(shown -> QuestionKind.isTarget(question, shown)
                        && (question.isSummary() || QuestionKind.isSummed(shown)))
                .isPresent();
        boolean overview = time.isTime()
                && (value.isPresent()
                        ? question.isSummary()
                        : question.reading().key().isEmpty()
                                && (time.field().distinct()
                                                < question.reading().table().rows()
                                        || question.reading().fields().size() == 1));
        return List.of(
                question.insight("course", wanted ? QuestionKind.KNOWN : 0, wanted || overview ? Double.NaN : 1));
    }

    /** What all the rows do together. A sum of many rows moves with their number as well as with their size. */
    public static Motion motion(Question question) {
        Binding time = question.by().get(0);
        if (QuestionKind.isCalculated(question)) {
            return time.isTime()
                    ? Motion.of(Courses.drawn(Grid.of(question.chart()), 0), time, true, question)
                    : Motion.NONE;
        }
        if (question.value().isEmpty()) {
            return Motion.of(Courses.counts(question, time), time, true, question);
        }
        Binding value = question.value().get();
        Cells cells = Cells.of(
                question.chart(),
                value.field(),
                BusinessCalendar.of(question.chart().table(), time.field())
                        .period(time.field().expr(), time.timeUnit().linear()));
        boolean spiky = Cells.informative(value.field()) == 1 && !value.isShare();
        Motion means = Motion.of(Courses.means(cells), time, spiky, question);
        if (cells.total() == cells.rows().size() || !QuestionKind.isSummed(value) && question.isSummary()) {
            return means;
        }
        if (!QuestionKind.isSummed(value)) {
            // A clear line through the means may still say little of the rows.
            return means.times(
                    Math.sqrt(Math.sqrt(cells.scaled(cells.difference(), value).size())));
        }
        // One large row makes a spike in any sum, so a spike must be in the typical row too.
        boolean spike = spiky
                && (means.kind().equals("spike")
                        || Motion.of(Courses.counts(question, time), time, true, question)
                                .kind()
                                .equals("spike"));
        Motion sums = Motion.of(Courses.sums(question, time, value.measure()), time, spike, question);
        return !time.isTime() && means == Motion.NONE ? sums.times(BORROWED) : sums;
    }
}
