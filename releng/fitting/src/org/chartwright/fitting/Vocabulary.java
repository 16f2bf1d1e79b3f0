package org.chartwright.fitting;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.core.Ids;
import org.chartwright.data.Statistics;
import org.chartwright.recommend.internal.models.ColumnPart;
import org.chartwright.recommend.internal.models.WordSenses;

/** Each word's vector, and its grades: its own if it was graded, and else those of the nearest words that were. */
final class Vocabulary {
    private static final int NEIGHBOURS = 8;

    /** A neighbour with this cosine counts once, and e times as much for each tenth above. */
    private static final double NEAR = 0.45;

    private static final double SHARPNESS = 10;

    /** The grades of all words together count as so many neighbours. */
    private static final double PRIOR = 2;

    private final SortedMap<String, float[]> vectors;
    private final List<String> senses;
    private final SortedMap<String, float[]> grades = new TreeMap<>();
    private final WordSenses graded;

    Vocabulary(SortedMap<String, float[]> vectors) throws IOException {
        this.vectors = vectors;
        Map<String, String> given = new TreeMap<>();
        new String(WordVectors.resource("org/chartwright/fitting/graded-words.txt"), StandardCharsets.UTF_8)
                .lines()
                .filter(line -> !line.startsWith("#") && !line.isBlank())
                .map(line -> line.split(":? "))
                .forEach(line -> Arrays.stream(line).skip(1).forEach(word -> given.put(word, line[0])));
        senses = Stream.concat(given.values().stream().distinct().sorted(), Stream.of(WordSenses.COMMON))
                .toList();
        List<String> known =
                given.keySet().stream().filter(vectors::containsKey).toList();
        List<float[]> directions =
                known.stream().map(word -> WordVectors.unit(vector(word))).toList();
        int[] theirs =
                known.stream().mapToInt(word -> senses.indexOf(given.get(word))).toArray();
        grades.putAll(vectors.keySet().parallelStream()
                .collect(Collectors.toMap(word -> word, word -> guess(word, directions, theirs))));
        given.forEach((word, grade) -> {
            float[] own = new float[senses.size()];
            own[senses.indexOf(grade)] = 1;
            own[senses.indexOf(WordSenses.COMMON)] = 1;
            grades.put(word, own);
        });
        graded = WordSenses.of(senses, grades);
    }

    private float[] guess(String word, List<float[]> directions, int[] theirs) {
        float[] own = WordVectors.unit(vector(word));
        double[] cosines = directions.stream()
                .mapToDouble(other -> WordVectors.product(own, other))
                .toArray();
        float[] votes = new float[senses.size()];
        Arrays.stream(theirs).forEach(grade -> votes[grade] += (float) (PRIOR / theirs.length));
        double all = PRIOR;
        for (int i = 0; i < NEIGHBOURS; i++) {
            int nearest = Statistics.highest(cosines);
            double vote = Math.exp(SHARPNESS * (cosines[nearest] - NEAR));
            votes[theirs[nearest]] += (float) vote;
            all += vote;
            cosines[nearest] = -1;
        }
        float[] shares = new float[votes.length];
        WordVectors.add(shares, votes, 1 / all);
        return shares;
    }

    private float[] vector(String word) {
        return vectors.getOrDefault(word, new float[WordVectors.LENGTH]);
    }

    /** The senses that need no labelled table. */
    WordSenses graded() {
        return graded;
    }

    /** A word's vector, followed by its grades. */
    private float[] row(String word) {
        float[] row = Arrays.copyOf(vector(word), WordVectors.LENGTH + senses.size());
        System.arraycopy(Objects.requireNonNull(grades.get(word)), 0, row, WordVectors.LENGTH, senses.size());
        return row;
    }

    /** The mean of the rows of a name's words. */
    float[] rowOfName(String name) {
        float[] mean = new float[WordVectors.LENGTH + senses.size()];
        graded.shares(name).forEach((word, share) -> WordVectors.add(mean, row(word), share));
        return mean;
    }

    /**
     * With a sense for each part. Since that is a line over a mean of rows, a word needs only its own number for it.
     */
    WordSenses with(Map<ColumnPart, Boosting.Slopes> parts) {
        SortedMap<String, float[]> all = new TreeMap<>();
        grades.forEach((word, own) -> {
            float[] row = row(word);
            float[] numbers = Arrays.copyOf(own, own.length + parts.size());
            parts.forEach((part, line) -> numbers[own.length + part.ordinal()] = (float) IntStream.range(0, row.length)
                    .mapToDouble(i -> row[i] * line.slopes()[i])
                    .sum());
            all.put(word, numbers);
        });
        return WordSenses.of(
                Stream.concat(senses.stream(), Ids.all(ColumnPart.class).stream())
                        .toList(),
                all);
    }
}
