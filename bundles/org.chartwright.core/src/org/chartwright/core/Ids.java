package org.chartwright.core;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;

/**
 * The spelling of enum constants on the command line, in JSON and in plugin.xml: {@code PART_WHOLE} is "part-whole".
 */
public final class Ids {
    private Ids() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Every id of an enum, in its order. */
    public static <E extends Enum<E>> List<String> all(Class<E> type) {
        return EnumSet.allOf(type).stream().map(Ids::of).toList();
    }

    /** The constant with this id; {@code what} names the enum in the error. */
    public static <E extends Enum<E>> E parse(Class<E> type, String what, String id) {
        for (E constant : EnumSet.allOf(type)) {
            if (of(constant).equalsIgnoreCase(id.strip())) {
                return constant;
            }
        }
        throw UsageException.unknown(what, id, all(type));
    }
}
