package org.chartwright.idiom.choropleth;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.chart.Annotation;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Level;
import org.chartwright.chart.Sentence;
import org.chartwright.chart.Support;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;

/** What a map of regions shows: the highest, and the lowest or, of circles, the second. */
record RegionStory(List<RegionValues.Entry> sound, Binding value) {
    static Optional<Sentence> of(RegionValues values, Binding value, boolean circles) {
        int least = value.aggregate().addsUp()
                ? 0
                : Support.ofGroup(values.all().stream()
                        .mapToDouble(RegionValues.Entry::rows)
                        .toArray());
        List<RegionValues.Entry> sound =
                values.all().stream().filter(entry -> entry.rows() >= least).toList();
        if (sound.size() < 2
                || sound.get(0).value() == sound.get(sound.size() - 1).value()) {
            return Optional.empty();
        }
        RegionStory story = new RegionStory(sound, value);
        RegionValues.Entry high = sound.get(0);
        RegionValues.Entry other = sound.get(circles ? (int) story.ties(high) : sound.size() - 1);
        Claim.Numbers numbers = values.numbers().withLeastRows(least);
        Claim top = new Claim.Extreme(
                numbers,
                true,
                sound.stream()
                        .limit(circles ? story.ties(high) + 1 : 1)
                        .map(RegionStory::point)
                        .toList(),
                story.ties(high));
        if (circles
                && value.aggregate().addsUp()
                && sound.get(sound.size() - 1).value() >= 0
                && story.ties(high) + story.ties(other) == 2) {
            Filter both = new Filter(
                    high.level().datum().rows().get(0).value(),
                    Filter.Test.IN,
                    Stream.of(high, other)
                            .flatMap(entry -> entry.level().datum().rows().get(0).operands().stream())
                            .toList());
            Claim.Point share = Claim.Point.of(
                    (high.value() + other.value())
                            / Arrays.stream(values.values()).sum(),
                    Level.named(high.level().label() + " and " + other.level().label(), List.of(both)));
            return Optional.of(Sentence.of(
                            "{} and {} make up {} of the total on the map.",
                            story.told(high),
                            story.told(other),
                            Formats.percent(share.value()))
                    .claiming(top, new Claim.Share(numbers, share)));
        }
        return Optional.of(Sentence.of(
                        circles ? "{} in {}, ahead of {}{}." : "{} in {}, and lowest in {}{}.",
                        values.match().strays().isEmpty() ? "Highest" : "Of the places on the map, highest",
                        story.told(high),
                        story.told(other),
                        sound.size() < values.all().size() ? ", of those with more than a few rows" : "")
                .claiming(
                        circles
                                ? List.of(top)
                                : List.of(
                                        top,
                                        new Claim.Extreme(numbers, false, List.of(point(other)), story.ties(other)))));
    }

    private static Claim.Point point(RegionValues.Entry entry) {
        return Claim.Point.of(entry.value(), entry.level());
    }

    /** How many regions have just this one's value. */
    private long ties(RegionValues.Entry entry) {
        return sound.stream().filter(other -> other.value() == entry.value()).count();
    }

    private Sentence told(RegionValues.Entry entry) {
        String number = value.format(entry.value(), sound.get(0).value());
        return ties(entry) > 1
                ? Sentence.of("{} places ({})", Formats.number(ties(entry)), number)
                : Sentence.of("{} ({})", entry.level().label(), number)
                        .showing(List.of(point(entry)
                                .marked(Annotation.Kind.PEAK, entry.level().label())));
    }
}
