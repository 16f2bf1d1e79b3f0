package org.chartwright.board;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Words with live figures in braces. Braces around anything else are text.
 *
 * @param words those before each figure, and those after the last
 */
public record LiveText(List<String> words, List<LiveFigure> figures) {
    private static final Pattern BRACES = Pattern.compile("\\{([^{}\n]*)}");

    public static LiveText of(String text) {
        List<String> words = new ArrayList<>();
        List<LiveFigure> figures = new ArrayList<>();
        int end = 0;
        for (Matcher braces = BRACES.matcher(text); braces.find(); ) {
            Optional<LiveFigure> figure = LiveFigure.parse(braces.group(1));
            if (figure.isPresent()) {
                words.add(text.substring(end, braces.start()));
                figures.add(figure.get());
                end = braces.end();
            }
        }
        words.add(text.substring(end));
        return new LiveText(words, figures);
    }

    /** The words with something in each figure's place. */
    public String filled(Function<LiveFigure, String> value) {
        StringBuilder text = new StringBuilder(words.get(0));
        for (int i = 0; i < figures.size(); i++) {
            text.append(value.apply(figures.get(i))).append(words.get(i + 1));
        }
        return text.toString();
    }

    String renamed(String from, String to) {
        return filled(figure -> figure.renamed(from, to).toString());
    }
}
