package org.chartwright.idiom.sankey;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.chartwright.data.Field;
import org.chartwright.data.Names;

/** Tells from their names whether some columns are the stages of a flow. */
final class FlowNames {
    private static final List<List<String>> ENDS = Stream.of(
                    "from to",
                    "source target",
                    "source destination",
                    "origin destination",
                    "origin dest",
                    "orig dest",
                    "src dst",
                    "sender receiver",
                    "sender recipient",
                    "exporter importer",
                    "donor recipient",
                    "von nach",
                    "quelle ziel",
                    "origen destino",
                    "origine destination")
            .map(pair -> List.of(pair.split(" ")))
            .toList();
    private static final Pattern NUMBERED = Pattern.compile("(?i)(stage|step|round|wave|phase)[ _.-]?(\\d)");

    private static final Set<String> EXTENTS =
            Set.of("distance", "dist", "km", "miles", "time", "minutes", "hours", "fare", "fee", "toll");

    private FlowNames() {}

    /** Whether a number can be what flows, and is not what a link costs or how long it is. */
    static boolean mayFlow(Field number) {
        return number.quantity().adds()
                || Names.words(number.heading()).equals(List.of("weight"))
                || !Names.isRate(number.heading())
                        && !number.unit().equals("%")
                        && Names.words(number.heading()).stream().noneMatch(EXTENTS::contains);
    }

    /** Whether the second of two columns is where the first leads. */
    static boolean leadsTo(String first, String second) {
        List<String> before = Names.words(first);
        List<String> after = Names.words(second);
        Matcher earlier = NUMBERED.matcher(first);
        Matcher later = NUMBERED.matcher(second);
        return ENDS.stream()
                        .anyMatch(ends -> before.contains(ends.get(0))
                                && before.stream()
                                        .map(word -> word.equals(ends.get(0)) ? ends.get(1) : word)
                                        .toList()
                                        .equals(after))
                || earlier.matches()
                        && later.matches()
                        && earlier.group(1).equals(later.group(1))
                        && Integer.parseInt(later.group(2)) == Integer.parseInt(earlier.group(2)) + 1
                || Names.areStates(first, second);
    }
}
