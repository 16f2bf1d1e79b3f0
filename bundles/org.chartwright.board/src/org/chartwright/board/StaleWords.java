package org.chartwright.board;

import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Figure;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formats;
import org.chartwright.scene.Datum;

/** Finds the figures and months in a typed title or subtitle that its chart does not bear out. */
final class StaleWords {
    private static final Pattern NUMBER = Pattern.compile(
            "(?i)(?<![\\p{L}\\d#.,]|\\p{L}-)(\\p{Sc}?)((?:\\d{1,3}(?:,\\d{3})+|\\d+)(?:\\.(\\d+))?)(?: ?(%|per ?cent|[kmb]n?\\b|thousand|million|billion))?(?![\\p{L}\\d])");

    /** Around a number that says what was asked for, and not what came out. */
    private static final Pattern ASKED_BEFORE = Pattern.compile(
            "(?i).*\\b(top|bottom|best|worst|first|last|next|past|per|page|figure|table|chart|target|goal|budget|plan)( of| is)? ?$",
            Pattern.DOTALL);

    private static final Pattern ASKED_AFTER = Pattern.compile(
            "(?i)[- ](day|week|month|quarter|year|largest|biggest|smallest|best|target|goal|budget).*", Pattern.DOTALL);
    private static final Map<Character, Double> SIZES = Map.of('k', 1e3, 't', 1e3, 'm', 1e6, 'b', 1e9);
    private static final double PERCENT = 100;

    private final Figure figure;

    /** What the chart says in its own words. */
    private final String said;

    private StaleWords(Figure figure) {
        this.figure = figure;
        Chart chart = figure.chart();
        said = Stream.of(
                        Stream.of(
                                figure.finding(),
                                figure.footnote(),
                                chart.with(chart.spec().withOption("title", "")).title()),
                        chart.spec().options().entrySet().stream()
                                .filter(option -> !option.getKey().endsWith("title"))
                                .map(Map.Entry::getValue),
                        figure.scene().data().stream()
                                .flatMap(datum -> datum.entries().stream())
                                .flatMap(entry -> entry.value() instanceof String
                                        ? Stream.of(entry.name(), entry.shown())
                                        : Stream.of(entry.name()))
                                .distinct())
                .flatMap(each -> each)
                .collect(Collectors.joining(" ; "));
    }

    /** A warning for each of the two that has any. */
    static List<String> of(Figure figure) {
        return Stream.of("title", "subtitle")
                .flatMap(option -> {
                    String typed = figure.chart().option(option);
                    List<String> stale = typed.isEmpty() ? List.of() : new StaleWords(figure).in(typed);
                    return Stream.of("The " + option + " \"" + typed + "\" holds " + Formats.list(stale)
                                    + ", which the chart does not show. Check it against the new numbers.")
                            .filter(any -> !stale.isEmpty());
                })
                .toList();
    }

    private List<String> in(String typed) {
        boolean dated = figure.chart().bindings().stream().anyMatch(Binding::isTime)
                || figure.chart().table().source().conditions().stream()
                        .anyMatch(condition ->
                                figure.chart().table().field(condition.field()).type() == FieldType.TEMPORAL);
        double[] known = known(typed).map(Math::abs).toArray();
        Stream<String> numbers = NUMBER.matcher(typed)
                .results()
                .filter(number -> !ASKED_BEFORE
                                .matcher(typed.substring(0, number.start()))
                                .matches()
                        && !ASKED_AFTER.matcher(typed.substring(number.end())).matches())
                .filter(number -> number.group().matches("(19|20)\\d\\d")
                                && Arrays.stream(known).noneMatch(value -> rounds(value, number))
                        ? dated && !said.contains(number.group())
                        : Arrays.stream(known).noneMatch(value -> rounds(value, number)))
                .map(MatchResult::group);
        Stream<String> months = Stream.of(java.time.Month.values())
                .filter(any -> dated)
                .filter(month -> !said.contains(month.getDisplayName(TextStyle.SHORT, Locale.ENGLISH)))
                .flatMap(month -> Pattern.compile("\\b(" + month.getDisplayName(TextStyle.FULL, Locale.ENGLISH) + "|"
                                + month.getDisplayName(TextStyle.SHORT, Locale.ENGLISH) + ")\\b")
                        .matcher(typed)
                        .results())
                .filter(month -> said.matches("(?s).*\\b[A-Z][a-z]{2} \\d{4}.*"))
                .map(MatchResult::group);
        return Stream.concat(numbers, months).distinct().toList();
    }

    private static double size(MatchResult number) {
        return number.group(4) == null
                ? 1
                : SIZES.getOrDefault(Character.toLowerCase(number.group(4).charAt(0)), 1.0);
    }

    private static double value(MatchResult number) {
        return Double.parseDouble(number.group(2).replace(",", "")) * size(number);
    }

    /** Whether a value is written so when it is rounded. Zeros at the end of a large number may be rounding too. */
    private static boolean rounds(double value, MatchResult number) {
        String digits = number.group(2).replace(",", "");
        int zeros =
                Math.min(digits.length() - digits.replaceFirst("0+$", "").length(), Math.max(0, digits.length() - 2));
        double step = size(number)
                * Math.pow(
                        10, number.group(3) == null ? zeros : -number.group(3).length());
        return Math.abs(value - value(number)) <= step * (0.5 + 1e-9);
    }

    /**
     * The numbers that a reader can take from the chart. Words that name some of its groups are about those, or about
     * all.
     */
    private DoubleStream known(String typed) {
        List<Datum> data = figure.scene().data();
        Predicate<Datum> isNamed = datum -> datum.entries().stream()
                .anyMatch(entry -> entry.value() instanceof String
                        && entry.shown().length() > 2
                        && typed.toLowerCase(Locale.ROOT).contains(entry.shown().toLowerCase(Locale.ROOT)));
        List<Datum> named =
                data.stream().anyMatch(isNamed) ? data.stream().filter(isNamed).toList() : data;
        List<String> names = data.stream()
                .flatMap(datum -> datum.entries().stream())
                .filter(entry -> entry.value() instanceof Double)
                .map(Datum.Entry::name)
                .distinct()
                .toList();
        DoubleStream counts = DoubleStream.concat(
                DoubleStream.of(figure.chart().table().rows(), data.size()),
                figure.chart().bindings().stream()
                        .filter(binding -> !binding.countsRows())
                        .mapToDouble(binding -> binding.field().distinct()));
        // The finding may be about another group.
        String own =
                named.size() < data.size() ? said.substring(figure.finding().length()) : said;
        return Stream.of(
                        counts,
                        NUMBER.matcher(own).results().mapToDouble(StaleWords::value),
                        names.stream().flatMapToDouble(name -> derived(numbers(named, name), numbers(data, name))))
                .flatMapToDouble(each -> each);
    }

    private static double[] numbers(List<Datum> data, String name) {
        return data.stream()
                .flatMap(datum -> datum.entries().stream())
                .filter(entry -> entry.name().equals(name) && entry.value() instanceof Double)
                .mapToDouble(entry -> (Double) entry.value())
                .toArray();
    }

    /**
     * The values, their totals and shares, and how the last stands to some before it, and the largest to some under it.
     */
    private static DoubleStream derived(double[] named, double[] all) {
        double total = Arrays.stream(all).sum();
        double own = Arrays.stream(named).sum();
        double[] sorted = Arrays.stream(all).sorted().toArray();
        DoubleStream course = IntStream.of(0, named.length - 2, named.length - 5, named.length - 13)
                .filter(i -> i >= 0 && i < named.length - 1)
                .boxed()
                .flatMapToDouble(i -> gaps(named[named.length - 1], named[i]));
        DoubleStream lead = IntStream.of(0, sorted.length - 2)
                .filter(i -> i >= 0 && i < sorted.length - 1)
                .boxed()
                .flatMapToDouble(i -> gaps(sorted[sorted.length - 1], sorted[i]));
        return Stream.of(
                        Arrays.stream(named)
                                .flatMap(value -> DoubleStream.of(
                                        value,
                                        PERCENT * value / total,
                                        Math.abs(value) <= 1 ? PERCENT * value : value)),
                        DoubleStream.of(total, total / all.length, own, PERCENT * own / total),
                        course,
                        lead)
                .flatMapToDouble(each -> each);
    }

    private static DoubleStream gaps(double value, double base) {
        return DoubleStream.of(
                value - base, value / base, PERCENT * (value - base) / base, PERCENT * (value - base) / value);
    }
}
