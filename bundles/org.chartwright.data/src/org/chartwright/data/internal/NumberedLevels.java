package org.chartwright.data.internal;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the order of levels that hold numbers: bands, numbered steps, versions, and the terms of years. */
final class NumberedLevels {
    private static final Pattern LEADING_NUMBER = Pattern.compile(
            "(?i)(<|≤|under |below |less than |up to |>|≥|over |above |more than )?[=\\s$€£]*(\\d+(?:,\\d{3})*(?:\\.\\d+)?)(k?)(.*)");
    private static final Pattern RANGE_END = Pattern.compile("(?i)\\s*(\\+|[-–:.)=]\\s*\\S|to |or |and ).*");
    private static final Pattern VERSION = Pattern.compile("(?i)v?\\d+(\\.\\d+)*");
    private static final Pattern TERM = Pattern.compile(
            "(?i)(?=.*?(?<!\\d)(?<year>\\d{4}|\\d\\d)(?<split>[-/–]\\d{2,4})?(?!\\d))(?:fy|[-/–\\d' ,])*(?<term>winter|spring|summer|autumn|fall|[qhst][1-4](?!\\d))(?:fy|[-/–\\d' ,])*");
    private static final List<String> SEASONS = List.of("winter", "spring", "summer", "autumn", "fall");
    private static final int PADDED_DIGITS = 20;

    private NumberedLevels() {}

    static Optional<WordedScales.Order> of(List<Object> levels) {
        boolean versions = levels.stream()
                        .allMatch(level -> VERSION.matcher(level.toString()).matches())
                && levels.stream().anyMatch(level -> level.toString().contains("."));
        return versions ? Optional.of(natural(levels)) : byTerm(levels).or(() -> byLeadingNumber(levels));
    }

    /** By name, with each run of digits compared as a number: 1.9 comes before 1.10. */
    static WordedScales.Order natural(List<Object> levels) {
        Pattern digits = Pattern.compile("\\d+");
        return sorted(
                levels,
                level -> digits.matcher(level.toString())
                        .replaceAll(run -> "0"
                                        .repeat(Math.max(
                                                0, PADDED_DIGITS - run.group().length()))
                                + run.group()));
    }

    private static <K extends Comparable<K>> WordedScales.Order sorted(List<Object> levels, Function<Object, K> key) {
        return new WordedScales.Order(
                levels.stream().sorted(Comparator.comparing(key)).toList(), List.of());
    }

    /** "Spring 2020" and "FY19 Q2". A winter opens its year, unless it is written as running into the next. */
    private static Optional<WordedScales.Order> byTerm(List<Object> levels) {
        Map<Object, Integer> places = new HashMap<>();
        for (Object level : levels) {
            Matcher parts = TERM.matcher(level.toString());
            if (!parts.matches()) {
                return Optional.empty();
            }
            String term = parts.group("term").toLowerCase(Locale.ROOT);
            int place = term.equals("winter") && parts.group("split") != null
                    ? SEASONS.size()
                    : SEASONS.contains(term) ? SEASONS.indexOf(term) : term.charAt(1) - '0';
            places.put(level, 10 * Integer.parseInt(parts.group("year")) + place);
        }
        return Optional.of(sorted(levels, places::get));
    }

    /** Bands such as "18-24" and "65+", and numbered steps such as "1 - Low". */
    private static Optional<WordedScales.Order> byLeadingNumber(List<Object> levels) {
        Map<Object, Double> places = new HashMap<>();
        int banded = 0;
        for (Object level : levels) {
            Matcher parts = LEADING_NUMBER.matcher(level.toString());
            if (!parts.matches()) {
                return Optional.empty();
            }
            double place = Double.parseDouble(parts.group(2).replace(",", ""))
                    * (parts.group(3).isEmpty() ? 1 : 1000);
            String bound = parts.group(1);
            places.put(level, bound == null ? place : place + (bound.matches("(?i)[<≤ubl].*") ? -1e-6 : 1e-6));
            banded += bound != null || RANGE_END.matcher(parts.group(4)).matches() ? 1 : 0;
        }
        // Single years among bands of years are bands too.
        boolean singles = banded > 1
                && banded
                                + levels.stream()
                                        .filter(level -> level.toString().matches("\\d{1,3}"))
                                        .count()
                        == levels.size();
        if (banded * 2 < levels.size() && !singles) {
            return Optional.empty();
        }
        List<Object> ordered =
                levels.stream().sorted(Comparator.comparing(places::get)).toList();
        boolean numberedSteps = ordered.size() <= 7
                && ordered.stream().allMatch(level -> level.toString().matches("\\d\\s*[-–:.)=]\\s*\\p{L}.*"));
        return Optional.of(new WordedScales.Order(ordered, numberedSteps ? ordered : List.of()));
    }
}
