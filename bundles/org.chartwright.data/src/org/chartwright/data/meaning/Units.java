package org.chartwright.data.meaning;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.data.Column;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Names;
import org.chartwright.data.Quantity;
import org.chartwright.data.words.Lexicon;

/** Finds the field that says in which currency, of which indicator or with which sign each value is. */
record Units(Sketch sketch) {
    private static final int MOST_UNITS = 500;

    Optional<Quantity.Within> of(Field number, boolean adds) {
        String name = number.heading();
        boolean bare = Lexicon.VALUE.is(name)
                || Lexicon.VALUE.ends(name) && Names.words(name).size() == 2
                || Names.words(name).stream().allMatch(word -> word.matches("\\d+|yr|x"))
                || sketch.fields(FieldType.QUANTITATIVE).count() == 1;
        boolean money = (bare && !Names.isRate(name) && !Lexicon.FREQUENCY.in(name)
                        || Lexicon.MONEY.in(name)
                        || Lexicon.WHOLE.is(name))
                && !number.unit().equals("%");
        boolean own = !number.unit().isEmpty() || Names.words(name).stream().anyMatch(Units::isCommonCurrency);
        return sketch.fields(FieldType.NOMINAL, FieldType.ORDINAL)
                .filter(field -> field.kind() == Column.Kind.TEXT
                        && field.distinct() <= MOST_UNITS
                        && field.distinct() < sketch.rows())
                .flatMap(field -> money && !own && givesCurrency(field) || bare && !own && givesIndicator(field)
                        ? Stream.of(new Quantity.Within(field.name(), false))
                        : money && adds && number.min() >= 0 && givesSign(field)
                                ? Stream.of(new Quantity.Within(field.name(), true))
                                : Stream.empty())
                .min(Comparator.comparing(Quantity.Within::sign)
                        .thenComparing(within -> !Lexicon.INDICATOR.in(within.field())));
    }

    private static boolean isCommonCurrency(String word) {
        return word.matches("(?i)usd|eur|gbp|chf|jpy|cny|inr|cad|aud|dollars?|euros?");
    }

    private static boolean givesCurrency(Field field) {
        return Lexicon.CURRENCY.in(field.heading())
                || field.levels().stream().map(Object::toString).anyMatch(Units::isCommonCurrency)
                        && field.levels().stream()
                                .allMatch(level -> level.toString().matches("[A-Z]{3}"));
    }

    /** "Indicator", "Series Name" and "Unit of measure", but not "Business unit". */
    private static boolean givesIndicator(Field field) {
        List<String> words = Names.words(field.heading());
        return words.stream().anyMatch(Lexicon.INDICATOR::lists)
                        && words.stream()
                                .allMatch(word -> Stream.of(Lexicon.INDICATOR, Lexicon.NAME, Lexicon.JOINING)
                                                .anyMatch(meaning -> meaning.lists(word))
                                        || word.equals("unit"))
                || words.equals(List.of("series", "name"))
                || words.stream().allMatch(word -> word.matches("units?|uom"))
                        && field.levels().stream()
                                .anyMatch(level -> Names.words(level.toString()).stream()
                                        .anyMatch(word -> Lexicon.PORTION.has(word)
                                                || Lexicon.RATE.has(word)
                                                || isCommonCurrency(word)));
    }

    /** A debit card and a credit card both pay. */
    private static boolean givesSign(Field field) {
        return field.levels().size() == 2
                && field.levels().stream().anyMatch(level -> Lexicon.INFLOW.is(level.toString()))
                && field.levels().stream().anyMatch(level -> Lexicon.OUTFLOW.is(level.toString()))
                && Names.words(field.heading()).stream().noneMatch(word -> word.matches("card|method|payment|tender"));
    }
}
