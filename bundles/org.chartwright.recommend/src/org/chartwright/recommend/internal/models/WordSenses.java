package org.chartwright.recommend.internal.models;

import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.chartwright.data.words.Lexicon;

/**
 * What words suggest of a column that has them in its name: a number for each of a few senses, such as "outcome". The
 * words stay packed as they are stored, since a run looks up only a few of them.
 */
public final class WordSenses {
    /** The sense of a word that says nothing by itself. It weighs little in a name. */
    public static final String FILLER = "filler";

    /** The sense of a word that is known to stand in headers. Only such a word may be a short part of another. */
    public static final String COMMON = "common";

    /** Numbers are stored in steps of one over this, in a byte. */
    private static final float STEPS = 20;

    private static final int LEAST_PART = 3;
    private static final int LONGEST_WORD = 40;
    private static final double LEAST_WEIGHT = 0.05;

    private final List<String> senses;
    private final String letters;
    private final int[] starts;
    private final byte[] numbers;

    private WordSenses(List<String> senses, String letters, int[] starts, byte[] numbers) {
        this.senses = senses;
        this.letters = letters;
        this.starts = starts;
        this.numbers = numbers;
    }

    /** From words of the letters a to z, each with a number for each sense. */
    public static WordSenses of(List<String> senses, SortedMap<String, float[]> words) {
        StringBuilder letters = new StringBuilder();
        int[] starts = new int[words.size() + 1];
        byte[] numbers = new byte[words.size() * senses.size()];
        int at = 0;
        for (Map.Entry<String, float[]> word : words.entrySet()) {
            for (int i = 0; i < senses.size(); i++) {
                numbers[at * senses.size() + i] = (byte)
                        Math.max(Byte.MIN_VALUE, Math.min(Byte.MAX_VALUE, Math.round(STEPS * word.getValue()[i])));
            }
            starts[++at] = letters.append(word.getKey()).length();
        }
        return new WordSenses(List.copyOf(senses), letters.toString(), starts, numbers);
    }

    /**
     * The known words in a name, each with its share of the meaning. The last counts twice, as "rate" in "tax rate".
     */
    public Map<String, Double> shares(String name) {
        List<String> words = Lexicon.parts(name).stream()
                .flatMap(word -> known(word).stream())
                .toList();
        Map<String, Double> shares = new LinkedHashMap<>();
        for (int i = 0; i < words.size(); i++) {
            shares.merge(
                    words.get(i),
                    (1 + LEAST_WEIGHT - sense(find(words.get(i)), FILLER)) * (i == words.size() - 1 ? 2 : 1),
                    Double::sum);
        }
        double all = shares.values().stream().mapToDouble(share -> share).sum();
        shares.replaceAll((word, share) -> share / all);
        return shares;
    }

    /** Each sense's mean over a name's words, as "name.outcome". A name without a known word has none. */
    Features of(String name) {
        Features features = new Features();
        shares(name).forEach((word, share) -> {
            int at = find(word);
            senses.forEach(
                    sense -> features.put("name." + sense, features.get("name." + sense) + share * sense(at, sense)));
        });
        return features.put("name.unknown", features.all().isEmpty());
    }

    private double sense(int word, String sense) {
        return numbers[word * senses.size() + senses.indexOf(sense)] / STEPS;
    }

    private List<String> known(String written) {
        String word = Normalizer.normalize(written, Normalizer.Form.NFD).replaceAll("[^a-z]", "");
        if (word.length() > LONGEST_WORD) {
            return List.of();
        }
        if (find(word) >= 0) {
            return List.of(word);
        }
        String singular =
                word.length() > LEAST_PART && word.endsWith("s") ? word.substring(0, word.length() - 1) : word;
        return find(singular) >= 0 ? List.of(singular) : inside(word);
    }

    /** The longest and commonest words that were run together, if they make up half of it. */
    private List<String> inside(String word) {
        record Cut(double worth, List<String> words) {}
        List<Cut> best = new ArrayList<>(List.of(new Cut(0, List.of())));
        for (int end = 1; end <= word.length(); end++) {
            Cut cut = best.get(end - 1);
            for (int start = 0; start + LEAST_PART <= end; start++) {
                String part = word.substring(start, end);
                int at = find(part);
                double weight = at < 0 ? 0 : sense(at, COMMON) > 0 ? 2 : part.length() > LEAST_PART ? 1 : 0;
                double worth = best.get(start).worth + weight * part.length() * part.length();
                if (weight > 0 && worth > cut.worth) {
                    cut = new Cut(
                            worth,
                            Stream.concat(best.get(start).words.stream(), Stream.of(part))
                                    .toList());
                }
            }
            best.add(cut);
        }
        List<String> words = best.get(word.length()).words;
        return 2 * String.join("", words).length() >= word.length() ? words : List.of();
    }

    private int find(String word) {
        int low = 0;
        int high = starts.length - 2;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int order = letters.substring(starts[middle], starts[middle + 1]).compareTo(word);
            if (order == 0) {
                return middle;
            }
            low = order < 0 ? middle + 1 : low;
            high = order > 0 ? middle - 1 : high;
        }
        return -1;
    }

    static WordSenses read(ByteBuffer in) {
        return new WordSenses(
                Binary.texts(in),
                new String(Binary.bytes(in), StandardCharsets.US_ASCII),
                Binary.numbers(in),
                Binary.bytes(in));
    }

    void write(DataOutput out) throws IOException {
        Binary.write(out, senses);
        Binary.write(out, letters.getBytes(StandardCharsets.US_ASCII));
        Binary.write(out, starts);
        Binary.write(out, numbers);
    }
}
