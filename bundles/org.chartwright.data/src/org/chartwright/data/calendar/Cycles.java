package org.chartwright.data.calendar;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The names of months and weekdays, and their places in the year and the week. */
public final class Cycles {
    private static final List<String> MONTHS = List.of(
            "january januar jänner janvier enero janeiro",
            "february februar février febrero fevereiro",
            "march märz mrz mars marzo março",
            "april avril abril",
            "may mai mayo maio",
            "june juni juin junio junho",
            "july juli juillet julio julho",
            "august août agosto",
            "september septembre septiembre setembro",
            "october oktober octobre octubre outubro",
            "november novembre noviembre novembro",
            "december dezember décembre diciembre dezembro");
    private static final List<String> WEEKDAYS =
            List.of("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday");
    private static final int SHORTEST = 3;

    private Cycles() {}

    /** The month from 1 that a word names, whole or by at least three letters; 0 if it names none. */
    public static int month(String word) {
        return place(MONTHS, word);
    }

    private static int place(List<String> names, String word) {
        String start = " " + word.toLowerCase(Locale.ROOT).replaceFirst("\\.$", "");
        return IntStream.range(0, names.size())
                        .filter(i -> start.length() > SHORTEST && (" " + names.get(i)).contains(start))
                        .findFirst()
                        .orElse(-1)
                + 1;
    }

    /** Whether these are months or weekdays in a row that go on past the end of the year or the week. */
    public static boolean startsLate(List<String> words) {
        return Stream.of(MONTHS, WEEKDAYS).anyMatch(names -> {
            int[] places = words.stream().mapToInt(word -> place(names, word)).toArray();
            return places.length <= names.size()
                    && places[0] > places[places.length - 1]
                    && IntStream.range(1, places.length).allMatch(i -> places[i] == places[i - 1] % names.size() + 1);
        });
    }
}
