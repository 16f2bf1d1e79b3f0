package org.chartwright.data.internal;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.data.Names;

/** Finds the order of answers that grade one word: "not at all worried", "somewhat worried", "very worried". */
final class Intensities {
    /** The words of each grade, weakest first. Where several match, the first does. */
    private static final List<String> GRADES = List.of(
            "not at all|not \\w+ at all",
            "not (so|very|too)|slightly|a little|not",
            "somewhat|moderately|fairly",
            "very",
            "extremely");

    private static final Pattern NEUTRAL = Pattern.compile("neither|neutral");

    private Intensities() {}

    static Optional<WordedScales.Order> of(List<Object> levels) {
        List<String> texts = levels.stream()
                .map(level -> level.toString().toLowerCase(Locale.ROOT))
                .toList();
        Optional<String> graded = Names.words(texts.get(0)).stream()
                .map(word -> word.replaceFirst("^(un|dis|im|in)(?=\\w{4})", ""))
                .flatMap(stem -> Stream.concat(Stream.of(stem), Names.words(texts.get(0)).stream()))
                .filter(stem -> stem.length() > 3
                        && grade(stem) < 0
                        && texts.stream()
                                .allMatch(text -> text.contains(stem)
                                        || NEUTRAL.matcher(text).find()))
                .findFirst();
        if (levels.size() < 3 || graded.isEmpty()) {
            return Optional.empty();
        }
        Map<Object, Integer> places = new HashMap<>();
        for (int i = 0; i < texts.size(); i++) {
            String text = texts.get(i);
            boolean opposite = text.matches("(?s).*\\b(un|dis|im|in)" + Pattern.quote(graded.get()) + ".*");
            boolean neutral = NEUTRAL.matcher(text).find();
            if (!neutral && grade(text) < 0) {
                return Optional.empty();
            }
            places.put(levels.get(i), neutral ? 0 : (opposite ? -1 : 1) * (grade(text) + 1));
        }
        List<Object> ordered =
                levels.stream().sorted(Comparator.comparing(places::get)).toList();
        return Optional.of(new WordedScales.Order(ordered, ordered))
                .filter(order -> Set.copyOf(places.values()).size() == levels.size());
    }

    private static int grade(String text) {
        return IntStream.range(0, GRADES.size())
                .filter(i -> Pattern.compile("\\b(" + GRADES.get(i) + ")\\b")
                        .matcher(text)
                        .find())
                .findFirst()
                .orElse(-1);
    }
}
