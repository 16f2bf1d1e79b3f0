package org.chartwright.recommend.internal.ranking;

import java.util.List;
import java.util.stream.Stream;
import org.chartwright.chart.ChartSpec;
import org.chartwright.recommend.Request;
import org.chartwright.recommend.internal.insights.Story;
import org.chartwright.recommend.internal.models.Features;
import org.chartwright.recommend.internal.models.Model;
import org.chartwright.recommend.internal.reading.TableReading;
import org.chartwright.recommend.internal.weights.BuiltInWeight;
import org.chartwright.recommend.internal.weights.Shifts;

/** What a story loses for repeating those above it, and gains or loses by the user's steering. */
final class Variety {
    /** Shared fields make this share of two charts' likeness, and the idiom the rest. */
    private static final double BY_FIELDS = 0.75;

    private static final double PERCENT = 100;

    /** From this chance on, values are worth knowing although nothing stands out in them. */
    private static final double WORTH_KNOWING = 0.2;

    /** A greater chance has no log-odds to lower. */
    private static final double SUREST = 0.99;

    /** Interests that are this close are alike. */
    private static final double AS_LIKELY = 0.03;

    /** A main column is this likely to be in a story. */
    private static final double MAIN = 0.7;

    private final TableReading reading;
    private final Request request;
    private final boolean hasClaims;
    private final Overlaps overlaps;
    private final Shifts shifts;

    Variety(TableReading reading, Request request, Stream<Story> all) {
        this.reading = reading;
        this.request = request;
        overlaps = new Overlaps(reading, request);
        shifts = Shifts.of(request);
        hasClaims = all.anyMatch(Story::claims);
    }

    void add(Story story) {
        overlaps.add(story);
    }

    boolean isPicked(Story story) {
        return !story.columns().isEmpty() && request.fields().containsAll(story.columns());
    }

    /** Whether it adds nothing to those above. For the user's own fields, other ways to draw them were asked for. */
    boolean isRedundant(Story story) {
        return !isPicked(story)
                && (overlaps.repeats(story) || story.flat() && hasClaims && story.chance() < WORTH_KNOWING);
    }

    /** Whether one story tells all of another and more, and is as likely to be wanted. */
    boolean isFuller(Story fuller, Story story) {
        return fuller.columns().size() > story.columns().size()
                && fuller.interest() >= story.interest() - AS_LIKELY
                && overlaps.isWithin(story, fuller);
    }

    /** What it has in common with the stories above. */
    Features overlap(Story story) {
        return overlaps.of(story);
    }

    /** Whether all its columns have been shown. */
    boolean comesBack(Story story) {
        return !isPicked(story) && story.columns().stream().allMatch(overlaps::isShown);
    }

    /** Whether it has one of the table's main columns that no story above has. */
    boolean covers(Story story) {
        return story.columns().stream().anyMatch(name -> !overlaps.isShown(name) && reading.importance(name) >= MAIN);
    }

    /** The features that the model of places is given beside those of the overlap, which never take anything away. */
    Features setting(Story story) {
        return new Features()
                .put(Placed.CHANCE, story.chance())
                .put(Placed.SETTING + "fields", reading.fields().size())
                .put(Placed.SETTING + "columns", story.columns().size());
    }

    /** The points by which an overlap lowers the chance that a story is new to the reader. */
    double repetition(Story story, Features overlap) {
        if (isPicked(story)) {
            return 0;
        }
        Model place = reading.models().place();
        Features setting = setting(story);
        double alone = place.logOdds(setting);
        double lower = Math.min(0, place.logOdds(setting.putAll(overlap)) - alone);
        double chance = Math.min(SUREST, story.chance());
        return Math.max(
                        0,
                        PERCENT * (Math.sqrt(chance) - Math.sqrt(Model.chance(Model.logOdds(chance) + lower)))
                                + shifts.overlap(overlap))
                + (isRedundant(story) ? BuiltInWeight.VARIETY_REDUNDANT.of(request) : 0);
    }

    double focus(Story story) {
        return request.fields().size() < 2
                ? 0
                : BuiltInWeight.VARIETY_FOCUS.of(request)
                        * story.columns().stream()
                                .filter(name -> !request.fields().contains(name))
                                .count();
    }

    double steering(List<String> columns, String idiom) {
        return BuiltInWeight.VARIETY_STEERING.of(request)
                * (likeness(columns, idiom, request.liked())
                        - Math.pow(likeness(columns, idiom, request.dismissed()), 3));
    }

    private static double likeness(List<String> columns, String idiom, List<ChartSpec> specs) {
        double most = 0;
        for (ChartSpec spec : specs) {
            double shared = spec.fields().stream().filter(columns::contains).count();
            most = Math.max(
                    most,
                    BY_FIELDS * shared / Math.max(1, spec.fields().size() + columns.size() - shared)
                            + (spec.idiom().equals(idiom) ? 1 - BY_FIELDS : 0));
        }
        return most;
    }
}
