package org.chartwright.recommend.internal.reading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Fold;
import org.chartwright.data.Names;

/** Finds columns that hold one quantity at several times. */
final class Periods {
    private static final Pattern PERIOD = Pattern.compile(
            "\\d+|q|fy|jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?|oct(ober)?|nov(ember)?|dec(ember)?");
    private static final Pattern SPAN = Pattern.compile("(.*\\D)(\\d\\d|\\d{4})[-_–](\\d\\d|\\d{4})");
    private static final int MONTHS = 12;
    private static final int CENTURY = 100;

    private Periods() {}

    /** Groups of columns whose names differ only by a year, quarter or month, each in the order of time. */
    static List<List<Field>> series(List<Field> fields) {
        Map<List<String>, List<Field>> byStem = new LinkedHashMap<>();
        for (Field field : fields) {
            if (field.type() == FieldType.QUANTITATIVE && !stem(field).equals(Names.words(field.heading()))) {
                // A year's total is not one of its months.
                List<String> pattern = Names.words(field.heading()).stream()
                        .map(word -> !PERIOD.matcher(word).matches() || word.matches("q|fy")
                                ? word
                                : word.matches("\\d+") ? "#" : "#month")
                        .toList();
                byStem.computeIfAbsent(pattern, key -> new ArrayList<>()).add(field);
            }
        }
        List<List<Field>> series = new ArrayList<>();
        for (List<Field> group : byStem.values()) {
            List<Object> keys = new Fold(group.stream().map(Field::name).toList(), "", "").keys();
            if (group.size() > 1 && keys.get(0) instanceof Double) {
                series.add(group.stream()
                        .sorted(Comparator.comparing(field -> (Double) keys.get(group.indexOf(field))))
                        .toList());
            } else if (group.size() == 2 && follows(group.get(0), group.get(1))
                    || group.size() > 2
                            && group.size() <= MONTHS
                            && group.stream().allMatch(field -> field.heading().matches("(?i)q[1-4]|[a-z]{3,9}"))) {
                series.add(group);
            }
        }
        return series;
    }

    /** Whether two names end in spans of years that pass a century's turn, such as 85_99 and 00_14. Ages do not. */
    private static boolean follows(Field earlier, Field later) {
        Matcher first = SPAN.matcher(earlier.name());
        Matcher second = SPAN.matcher(later.name());
        return first.matches()
                && second.matches()
                && (Integer.parseInt(first.group(3)) + 1) % CENTURY == Integer.parseInt(second.group(2)) % CENTURY
                && Integer.parseInt(second.group(3)) < Integer.parseInt(first.group(2));
    }

    /** The words of a name that are no period. */
    static List<String> stem(Field field) {
        return Names.words(field.heading()).stream()
                .filter(word -> !PERIOD.matcher(word).matches())
                .toList();
    }
}
