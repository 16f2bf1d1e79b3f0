package org.chartwright.data.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.chartwright.data.Column;
import org.chartwright.data.Field;
import org.chartwright.data.Formula;
import org.chartwright.data.model.DataModel;
import org.chartwright.data.words.Lexicon;

/** The formula that no table of a shop holds by itself: each line's quantity times its price. */
final class Revenue {
    private static final String NAME = DataModel.REVENUE;

    private Revenue() {}

    /**
     * Only for joined tables whose lines have a quantity but no amount of money, and unless the user has derived it.
     */
    static List<Formula> of(List<Field> fields, DataModel model, List<Formula> stated) {
        List<Field> numbers = fields.stream()
                .filter(field -> model.origin(field.name()).isPresent()
                        && field.kind() == Column.Kind.NUMBER
                        && !model.has(field.name(), DataModel.Duty.KEY))
                .toList();
        Predicate<Field> own = field -> model.grain(field.name()).isEmpty();
        Optional<Field> quantity =
                numbers.stream().filter(own).filter(Revenue::isQuantity).findFirst();
        // Fields come in the order of their distance from the main table, so the price that was paid beats the list's.
        Optional<Field> price = numbers.stream().filter(Revenue::isPrice).findFirst();
        if (quantity.isEmpty()
                || price.isEmpty()
                || numbers.stream().filter(own).anyMatch(Revenue::isSumOfMoney)
                || fields.stream().anyMatch(field -> field.name().equalsIgnoreCase(NAME))
                || stated.stream()
                        .anyMatch(formula -> formula.name().equalsIgnoreCase(NAME)
                                || formula.fields()
                                        .containsAll(List.of(
                                                quantity.get().name(),
                                                price.get().name())))) {
            return List.of();
        }
        return List.of(new Formula(
                NAME,
                Formula.reference(quantity.get().name()) + " * "
                        + Formula.reference(price.get().name())));
    }

    private static boolean isQuantity(Field field) {
        return Lexicon.PIECES.in(field.heading())
                && !Lexicon.RATE.in(field.heading())
                && !Lexicon.STOCK.in(field.heading())
                && !Lexicon.MONEY.is(field.heading());
    }

    private static boolean isPrice(Field field) {
        return Lexicon.PRICE.within(field.heading())
                && !Lexicon.WHOLE.within(field.heading())
                && !Lexicon.PURCHASE.within(field.heading())
                && !Lexicon.SURCHARGE.in(field.heading())
                && !Lexicon.DISCOUNT.in(field.heading());
    }

    /** How it was derived, and what that leaves out. */
    static List<String> notes(List<Formula> derived, List<Field> fields) {
        return derived.stream()
                .map(formula -> "Derived " + formula + "."
                        + fields.stream()
                                .filter(field -> Lexicon.DISCOUNT.within(field.heading()) && field.max() > 0)
                                .findFirst()
                                .map(discount -> " That is before any " + discount.phrase() + "; derive your own "
                                        + NAME + " to take it off.")
                                .orElse(""))
                .toList();
    }

    private static boolean isSumOfMoney(Field field) {
        return Lexicon.WHOLE.within(field.heading())
                || Lexicon.MONEY.within(field.heading())
                        && !Lexicon.PRICE.within(field.heading())
                        && !Lexicon.PURCHASE.within(field.heading())
                        && !Lexicon.DISCOUNT.within(field.heading())
                        && !Lexicon.PIECES.in(field.heading())
                        && field.quantity().adds();
    }
}
