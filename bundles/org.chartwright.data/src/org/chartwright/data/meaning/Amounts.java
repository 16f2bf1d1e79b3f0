package org.chartwright.data.meaning;

import java.util.List;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Names;
import org.chartwright.data.Notation;
import org.chartwright.data.Quantity;
import org.chartwright.data.Table;
import org.chartwright.data.words.Lexicon;

/** Tells what adds up from what is averaged, by a field's own name, unit and values. */
public final class Amounts {
    /** Nine in ten scores pass this share of the highest. */
    private static final double LEAST_SCORE = 0.2;

    private static final int LEAST_SCORES = 20;
    private static final double SPREAD = 6;
    private static final double LARGE = 10_000;

    private Amounts() {}

    /** Whether a name says that things are counted or added. */
    public static boolean areNamedBy(String name) {
        List<String> words = Names.words(name);
        return Lexicon.ADDITIVE.in(name)
                || words.size() == 1 && Lexicon.ADDITIVE.within(name) && !Lexicon.RATE.within(name)
                || words.size() > 1 && List.of("number", "no", "num", "nr", "#").contains(words.get(0));
    }

    /** An amount or a level. Whatever is in doubt is a level, since an average of amounts is still true. */
    static Meaning of(Field field, Table table) {
        String name = field.heading();
        List<String> words = Names.words(name);
        if (Names.isRate(name) || field.unit().equals("%") || words.contains("unit") && words.contains("cost")) {
            return Meaning.plain(field, Quantity.Kind.LEVEL, "its name or unit is that of a rate or a measurement");
        }
        if (field.notation() == Notation.DURATION && !words.contains("total")) {
            return Meaning.plain(field, Quantity.Kind.LEVEL, "it is a length of time");
        }
        if (!areNamedBy(name)) {
            return Meaning.plain(field, Quantity.Kind.LEVEL, "nothing says that it adds up");
        }
        boolean onlyTotal = Lexicon.ADDITIVE.in(name)
                && words.stream().filter(Lexicon.ADDITIVE::has).allMatch(Lexicon.WHOLE::has);
        if (onlyTotal
                && (Lexicon.PORTION.ends(name)
                        || Lexicon.PORTION.is(field.unit())
                        || (isScore(field) || isOfOneThing(field, words))
                                && table.fields().stream()
                                        .noneMatch(other -> other.type() == FieldType.QUANTITATIVE
                                                && Lexicon.MONEY.in(other.heading())))) {
            return Meaning.plain(field, Quantity.Kind.LEVEL, "it is each row's own total of a content or a score");
        }
        return Meaning.plain(field, Quantity.Kind.AMOUNT, "its name is that of something that is counted or added");
    }

    /** All things have a good share of the highest, so that a sum would only count them. */
    private static boolean isScore(Field field) {
        return field.distinct() >= LEAST_SCORES
                && field.unit().isEmpty()
                && !Lexicon.MONEY.in(field.heading())
                && field.quantile(0.1) > LEAST_SCORE * field.max();
    }

    /** "Total sleep", but not "total seats". Amounts also differ by orders of size, as the things that have them do. */
    private static boolean isOfOneThing(Field field, List<String> words) {
        return words.size() > 1
                && words.stream().noneMatch(word -> word.endsWith("s"))
                && field.unit().isEmpty()
                && field.max() <= Math.min(LARGE, SPREAD * field.quantile(0.5));
    }
}
