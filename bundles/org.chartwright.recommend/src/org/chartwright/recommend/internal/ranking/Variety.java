package org.chartwright.recommend.internal.ranking;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.chartwright.chart.ChartSpec;
import org.chartwright.recommend.Request;
import org.chartwright.recommend.internal.insights.Story;
import org.chartwright.recommend.internal.insights.WeighedInsight;
import org.chartwright.recommend.internal.reading.TableReading;
import org.chartwright.recommend.internal.weights.BuiltInWeight;

/** What a story loses for repeating those above it, and gains or loses by the user's steering. */
final class Variety {
    /** Two fields begin to be alike at this strength, and are the same at 1. */
    private static final double UNLIKE = 0.55;

    /** The likeness of two tied fields, and of a column and a family that has it. */
    private static final double TIED = 0.7;

    private static final double OTHER_TOPIC = 1.0 / 3;

    /** Shared fields make this share of two charts' likeness, and the idiom the rest. */
    private static final double BY_FIELDS = 0.75;

    private static final double PERCENT = 100;

    /** What a story has lost to the first so many of those chosen. */
    private static final class Loss {
        private int seen;
        private double points;
        private boolean repeats;
    }

    private final TableReading reading;
    private final Request request;
    private final boolean hasClaims;
    private final List<Story> chosen = new ArrayList<>();
    private final Map<Story, Loss> losses = new IdentityHashMap<>();

    Variety(TableReading reading, Request request, Stream<Story> all) {
        this.reading = reading;
        this.request = request;
        hasClaims = all.anyMatch(Story::claims);
    }

    void add(Story story) {
        chosen.add(story);
    }

    private Loss loss(Story story) {
        Loss loss = losses.computeIfAbsent(story, key -> new Loss());
        for (; loss.seen < chosen.size(); loss.seen++) {
            Story above = chosen.get(loss.seen);
            if (story.look() == Story.Look.MAP || above.look() == Story.Look.MAP) {
                // A map stands beside the ranking of the same values, and one map of regions and one of positions are
                // enough.
                loss.repeats |= story.look() == above.look()
                        && story.by().size() == above.by().size();
                continue;
            }
            boolean topic = story.topic().equals(above.topic());
            double value =
                    Math.max(likeness(story.values(), above.values()), story.summed() && above.summed() ? TIED : 0);
            double cause = likeness(story.by(), above.by()) * (story.cycle().equals(above.cycle()) ? 1 : OTHER_TOPIC);
            double sure = isTarget(story) ? reading.sureness() : 0;
            boolean ownValue = !story.values().isEmpty() && request.fields().containsAll(story.values());
            loss.points += BuiltInWeight.VARIETY_STORY.of(request) * value * cause * (topic ? 1 : OTHER_TOPIC)
                    + (ownValue
                            ? 0
                            : (BuiltInWeight.VARIETY_TARGET.of(request) * sure
                                            + BuiltInWeight.VARIETY_VALUE.of(request) * (1 - sure))
                                    * value)
                    + (request.fields().containsAll(story.by()) ? 0 : BuiltInWeight.VARIETY_CAUSE.of(request) * cause)
                    + (topic ? BuiltInWeight.VARIETY_TOPIC.of(request) : 0);
            loss.repeats |= story.subset().equals(above.subset())
                    && story.cycle().equals(above.cycle())
                    && isWithin(story, above);
        }
        return loss;
    }

    /** Whether the story above tells this one too. */
    private boolean isWithin(Story story, Story above) {
        boolean topic = story.topic().equals(above.topic());
        if (Set.copyOf(story.columns()).equals(Set.copyOf(above.columns()))) {
            return topic
                    || story.values().size() < 2 == (story.by().size() == 1)
                            && story.by().size() < 2;
        }
        if (story.look() == Story.Look.DOTS
                && above.look() != Story.Look.GROUPS
                && above.columns().containsAll(story.columns())) {
            // The same dots are above in colour, perhaps with their axes swapped.
            return true;
        }
        if (!topic || above.by().isEmpty()) {
            return false;
        }
        if (story.by().isEmpty()) {
            // Like columns by themselves add little to the same ones by the table's key.
            return story.values().size() > 1
                    && above.values().size() > 1
                    && story.values().containsAll(above.values());
        }
        if (story.by().equals(above.by())
                && above.values().size() > story.values().size()
                && !story.values().isEmpty()
                && above.values().containsAll(story.values())) {
            // One of several lines needs no chart of its own, unless the table is about it.
            return !isTarget(story);
        }
        boolean sameDots = story.look() != Story.Look.GROUPS && story.look() == above.look();
        return story.values().equals(above.values())
                && (above.by().get(0).equals(story.by().get(0))
                                && (above.by().size() > story.by().size()
                                                && isFew(above.by()
                                                        .get(above.by().size() - 1))
                                        || sameDots)
                        || sameDots && story.look() == Story.Look.COLOURED_DOTS);
    }

    /** The likeness of the first fields of two lists, or of their likest members if one is a family. */
    private double likeness(List<String> some, List<String> others) {
        if (some.isEmpty() || others.isEmpty()) {
            return some.equals(others) ? 1 : 0;
        }
        double most = 0;
        for (String name : some) {
            for (String other : others) {
                double strength = Math.max(0, (reading.strength(name, other) - UNLIKE) / (1 - UNLIKE));
                most = Math.max(
                        most,
                        name.equals(other)
                                ? 1
                                : reading.tie(name, other).isPresent() ? Math.max(TIED * TIED, strength) : strength);
            }
        }
        return some.equals(others) || some.size() + others.size() == 2 ? most : TIED * most;
    }

    /** A chart that is split into many parts does not show their whole. */
    private boolean isFew(String split) {
        return reading.table().field(split).distinct() <= WeighedInsight.FEW_THINGS;
    }

    private boolean isTarget(Story story) {
        return reading.target()
                .filter(guess -> story.values().contains(guess.value().name()))
                .isPresent();
    }

    private boolean isPicked(Story story) {
        return !story.columns().isEmpty() && request.fields().containsAll(story.columns());
    }

    /** Whether it adds nothing to those above. For the user's own fields, other ways to draw them were asked for. */
    boolean isRedundant(Story story) {
        return !isPicked(story)
                && (loss(story).repeats
                        || story.flat() && hasClaims
                        || !chosen.isEmpty()
                                && hasClaims
                                && PERCENT * story.interest() - loss(story).points + steering(story.columns(), "")
                                        < BuiltInWeight.VARIETY_LEAST.of(request));
    }

    double repetition(Story story) {
        return isPicked(story)
                ? 0
                : loss(story).points + (isRedundant(story) ? BuiltInWeight.VARIETY_REDUNDANT.of(request) : 0);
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
