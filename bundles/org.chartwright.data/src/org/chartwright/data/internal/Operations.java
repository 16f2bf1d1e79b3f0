package org.chartwright.data.internal;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.chartwright.data.Operation;
import org.chartwright.data.Row;
import org.eclipse.jdt.annotation.Nullable;

/** Each {@link Operation} on one row's values in the heap. A missing value is null. */
final class Operations {
    private static final Double YES = 1.0;
    private static final Double NO = 0.0;
    private static final Set<Operation> OF_MISSING =
            EnumSet.of(Operation.AND, Operation.OR, Operation.IF, Operation.COALESCE);

    private Operations() {}

    static @Nullable Object apply(Operation operation, Row values) {
        boolean complete = true;
        for (int i = 0; i < values.size(); i++) {
            complete &= values.get(i) != null;
        }
        if (!complete && !OF_MISSING.contains(operation)) {
            return null;
        }
        double a = values.number(0);
        double b = values.size() > 1 ? values.number(1) : 0;
        IntFunction<String> text = i -> values.value(i).toString();
        return switch (operation) {
            case ADD -> finite(a + b);
            case SUBTRACT -> finite(a - b);
            case MULTIPLY -> finite(a * b);
            case DIVIDE -> finite(a / b);
            case POWER ->
                finite(
                        a != 0 && Math.abs(b * Math.log(Math.abs(a))) > Operation.LARGEST_LOG
                                ? Double.NaN
                                : Math.pow(a, b));
            case LN -> finite(Math.log(a));
            case ABS -> finite(Math.abs(a));
            case SIGN -> finite(Math.signum(a));
            case FLOOR -> finite(Math.floor(a));
            case EQUAL -> values.value(0).equals(values.value(1)) ? YES : NO;
            case BELOW -> a < b ? YES : NO;
            case AND -> a == 0 || b == 0 ? NO : finite(a * b);
            case OR -> a == 1 || b == 1 ? YES : finite(a + b);
            case IF -> a == 1 ? values.get(1) : a == 0 && values.size() > 2 ? values.get(2) : null;
            case COALESCE -> values.get(values.get(0) == null ? 1 : 0);
            case LOWER -> letters(text.apply(0), Character::toLowerCase);
            case UPPER -> letters(text.apply(0), Character::toUpperCase);
            case TRIM -> text.apply(0).replaceAll("^ +| +$", "");
            case LENGTH -> finite(text.apply(0).codePoints().count());
            case SUBSTRING ->
                joined(text.apply(0).codePoints().skip((long) b - 1).limit((long) values.number(2)));
            case CONCATENATE -> text.apply(0) + text.apply(1);
            case POSITION ->
                finite(
                        text.apply(0).contains(text.apply(1))
                                ? 1
                                        + text.apply(0)
                                                .codePointCount(0, text.apply(0).indexOf(text.apply(1)))
                                : 0);
            case REPLACE -> text.apply(0).replace(text.apply(1), text.apply(2));
        };
    }

    static @Nullable Object finite(double value) {
        return Double.isFinite(value) ? (Object) (value + 0.0) : null;
    }

    /** Databases change the case letter by letter. */
    private static String letters(String text, IntUnaryOperator change) {
        return joined(text.codePoints().map(change));
    }

    private static String joined(IntStream codePoints) {
        return codePoints
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }
}
