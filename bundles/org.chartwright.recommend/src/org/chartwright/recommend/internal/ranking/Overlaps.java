package org.chartwright.recommend.internal.ranking;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chartwright.data.words.Lexicon;
import org.chartwright.recommend.Request;
import org.chartwright.recommend.internal.insights.Story;
import org.chartwright.recommend.internal.insights.WeighedInsight;
import org.chartwright.recommend.internal.models.Features;
import org.chartwright.recommend.internal.reading.TableReading;

/** Measures what each story has in common with those that were chosen. No measure falls as the list grows. */
final class Overlaps {
    /** Two fields begin to be alike at this strength, and are the same at 1. */
    private static final double UNLIKE = 0.55;

    /** The likeness of two tied fields, and of a column and a family that has it. */
    private static final double TIED = 0.7;

    private static final double OTHER_TOPIC = 1.0 / 3;

    /** A story's overlap with the first so many of those chosen. */
    private static final class Tally {
        private final Features features = new Features();
        private int seen;
        private boolean repeats;

        void add(String name, double more) {
            features.put(name, features.get(name) + more);
        }

        void raise(String name, double least) {
            features.put(name, Math.max(features.get(name), least));
        }
    }

    private final TableReading reading;
    private final Request request;
    private final List<Story> chosen = new ArrayList<>();
    private final Set<String> shown = new HashSet<>();
    private final Map<Story, Tally> tallies = new IdentityHashMap<>();

    Overlaps(TableReading reading, Request request) {
        this.reading = reading;
        this.request = request;
    }

    void add(Story story) {
        chosen.add(story);
        shown.addAll(story.columns());
    }

    boolean isShown(String column) {
        return shown.contains(column);
    }

    Features of(Story story) {
        return new Features()
                .putAll(tally(story).features)
                .put("above", chosen.size())
                .put(
                        "shown",
                        story.columns().stream().filter(this::isShown).count()
                                / (double) story.columns().size());
    }

    /** Whether a story above is the same in another form. */
    boolean repeats(Story story) {
        return tally(story).repeats;
    }

    private Tally tally(Story story) {
        Tally tally = tallies.computeIfAbsent(story, key -> new Tally());
        for (; tally.seen < chosen.size(); tally.seen++) {
            Story above = chosen.get(tally.seen);
            if (story.look() == Story.Look.MAP || above.look() == Story.Look.MAP) {
                // A map stands beside the ranking of the same values, and one map of regions and one of positions are
                // enough.
                tally.repeats |= story.look() == above.look()
                        && story.by().size() == above.by().size();
                tally.raise("mapped", above.columns().containsAll(story.columns()) ? 1 : 0);
            } else {
                compare(story, above, tally);
            }
        }
        return tally;
    }

    private void compare(Story story, Story above, Tally tally) {
        boolean topic = story.topic().equals(above.topic());
        double cycle = story.cycle().equals(above.cycle()) ? 1 : OTHER_TOPIC;
        double value = Math.max(likeness(story.values(), above.values()), story.summed() && above.summed() ? TIED : 0);
        double cause = likeness(story.by(), above.by()) * cycle;
        long shared = story.columns().stream().filter(above.columns()::contains).count();
        if (story.values().isEmpty() || !request.fields().containsAll(story.values())) {
            tally.add(isTarget(story) ? "target" : "value", value);
        }
        tally.add("cause", request.fields().containsAll(story.by()) ? 0 : cause);
        tally.add("story", value * cause * (topic ? 1 : OTHER_TOPIC));
        tally.add("topic", topic ? 1 : 0);
        tally.add("same-value-and-topic", topic ? value : 0);
        tally.raise("nearest", value * cause);
        tally.raise("within", cycle * shared / story.columns().size());
        tally.raise("around", cycle * shared / above.columns().size());
        tally.raise("pair", shared > 1 ? cycle : 0);
        tally.raise(
                "kindred",
                Math.max(value * kinship(story.by(), above.by()), cause * kinship(story.values(), above.values())));
        // One of several lines needs no chart of its own, unless the table is about it.
        tally.repeats |= isWithin(story, above) && !(isOneOf(story, above) && isTarget(story));
    }

    /** How far the first fields of two lists are of one family, or named alike. */
    private double kinship(List<String> some, List<String> others) {
        if (some.isEmpty() || others.isEmpty()) {
            return 0;
        }
        List<String> both = List.of(some.get(0), others.get(0));
        List<String> words = Lexicon.parts(both.get(0));
        List<String> otherWords = Lexicon.parts(both.get(1));
        return reading.families().stream().anyMatch(family -> family.fields().containsAll(both))
                ? 1
                : words.stream().filter(otherWords::contains).count()
                        / (double) Math.max(1, Math.max(words.size(), otherWords.size()));
    }

    /** Whether the story above tells this one too. */
    boolean isWithin(Story story, Story above) {
        if (!story.subset().equals(above.subset()) || !story.cycle().equals(above.cycle())) {
            return false;
        }
        boolean topic = story.topic().equals(above.topic());
        if (Set.copyOf(story.columns()).equals(Set.copyOf(above.columns()))) {
            return topic
                    || story.values().size() < 2 == (story.by().size() == 1)
                            && story.by().size() < 2;
        }
        if (story.look() == Story.Look.DOTS
                && above.look() != Story.Look.GROUPS
                && above.columns().containsAll(story.columns())
                && (above.look() != Story.Look.DOTS
                        || story.columns().contains(above.by().get(0))
                                && story.columns().containsAll(above.values()))) {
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
        if (isOneOf(story, above)) {
            return true;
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

    private static boolean isOneOf(Story story, Story above) {
        return story.by().equals(above.by())
                && !story.by().isEmpty()
                && above.values().size() > story.values().size()
                && !story.values().isEmpty()
                && above.values().containsAll(story.values());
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
}
