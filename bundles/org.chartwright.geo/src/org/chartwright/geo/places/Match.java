package org.chartwright.geo.places;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.data.Formats;
import org.chartwright.data.Names;
import org.chartwright.data.words.Lexicon;

/**
 * How the different values of a column fare on a map.
 *
 * @param totals those that are aggregates, such as "World"
 * @param strays the others that name no region
 */
public record Match(RegionMap map, Map<Object, Integer> regions, List<Object> totals, List<Object> strays) {
    private static final int LEAST_REGIONS = 3;
    private static final int LONGEST_CODE = 3;
    /** The least share of the values that name a region: for names, and for codes and numbers. */
    private static final double MOST = 0.75;

    private static final double NEARLY_ALL = 0.9;
    /** Codes are places without a hint if so many would all match by chance less often than this. */
    private static final double CHANCE = 1e-4;
    /** So many regions outweigh a column's name. Numbers need that many, and so rare a match. */
    static final int MANY = 20;

    private static final double NUMBERS_CHANCE = 0.02;
    private static final int NAMED = 5;

    public static Match of(RegionMap map, List<Object> values) {
        Map<Object, Integer> regions = new LinkedHashMap<>();
        values.forEach(value -> map.names().find(value).ifPresent(region -> regions.put(value, region)));
        // Where two values come to one region, a remark is what tells them apart, and may name another.
        Map<Integer, Long> spellings =
                regions.values().stream().collect(Collectors.groupingBy(region -> region, Collectors.counting()));
        for (Object value : List.copyOf(regions.keySet())) {
            Gazetteer.remark(value)
                    .filter(any -> spellings.getOrDefault(regions.get(value), 0L) > 1
                            && map.names().findWhole(value).isEmpty())
                    .map(remark -> map.names().findWhole(remark))
                    .ifPresent(other ->
                            other.ifPresentOrElse(region -> regions.put(value, region), () -> regions.remove(value)));
        }
        Map<Boolean, List<Object>> others = values.stream()
                .filter(value -> !regions.containsKey(value))
                .collect(Collectors.partitioningBy(map::isTotal));
        return new Match(map, regions, others.get(true), others.get(false));
    }

    double share() {
        return regions.size() / Math.max(1.0, regions.size() + strays.size());
    }

    /** Whether the values are places, and do not only look like some. */
    boolean convinces(String column) {
        List<String> found = regions.keySet().stream().map(Gazetteer::text).toList();
        long distinct = regions.values().stream().distinct().count();
        if (distinct < LEAST_REGIONS || share() < MOST || totals.size() > regions.size()) {
            return false;
        }
        boolean hinted = map.isSuggestedBy(column);
        if (!hinted
                && distinct < MANY
                && Lexicon.NAME.in(column)
                && Names.words(column).size() > 1) {
            // The name of something else, such as a first name.
            return false;
        }
        if (found.stream().allMatch(text -> text.matches("\\d+"))) {
            DoubleSummaryStatistics range =
                    found.stream().mapToDouble(Double::parseDouble).summaryStatistics();
            double density = map.names().density(range.getMin(), range.getMax());
            // Groups that are numbered from one match a dense list of codes by chance, whatever their column is called.
            boolean counted = range.getMax() - range.getMin() + 1 == regions.size() + strays.size();
            return !counted
                    && share() >= NEARLY_ALL
                    && (hinted || distinct >= MANY && byChance(density) < NUMBERS_CHANCE);
        }
        int longest = found.stream().mapToInt(String::length).max().orElse(0);
        return longest > LONGEST_CODE
                || hinted
                || share() >= NEARLY_ALL
                        && found.stream().allMatch(code -> code.equals(code.toUpperCase(Locale.ROOT)))
                        && byChance(map.names().density(longest)) < CHANCE;
    }

    /** A bound on the chance that so many match, if each does with a given one. */
    private double byChance(double density) {
        return Math.pow(density, regions.size()) * Math.pow(regions.size() * (1 - density) + 1, strays.size());
    }

    /** What is not on the map, with at most so many names of each sort. */
    public Optional<String> note(int most) {
        List<String> parts = Stream.of(
                        part(strays, " without a match", most),
                        part(totals, totals.size() == 1 ? " total" : " totals", most))
                .flatMap(Optional::stream)
                .toList();
        return parts.isEmpty() ? Optional.empty() : Optional.of(String.join(", and ", parts));
    }

    /** The values that came to one region, for the first few regions that have several. */
    public Optional<String> merged() {
        List<String> groups = regions.keySet().stream()
                .collect(Collectors.groupingBy(
                        regions::get, TreeMap::new, Collectors.mapping(Gazetteer::text, Collectors.toList())))
                .values()
                .stream()
                .filter(several -> several.size() > 1)
                .map(several ->
                        Formats.list(several.stream().sorted().limit(NAMED).toList()))
                .toList();
        return groups.isEmpty()
                ? Optional.empty()
                : Optional.of(String.join("; ", groups.subList(0, Math.min(LEAST_REGIONS, groups.size())))
                        + (groups.size() > LEAST_REGIONS ? "; …" : ""));
    }

    /** What is not on the map, with room for a chart's foot. */
    public Optional<String> note() {
        return note(NAMED);
    }

    private static Optional<String> part(List<Object> values, String what, int most) {
        return values.isEmpty()
                ? Optional.empty()
                : Optional.of(Formats.number(values.size())
                        + what
                        + values.stream()
                                .limit(most)
                                .map(Gazetteer::text)
                                .collect(Collectors.joining("; ", " (", values.size() > most ? "; …)" : ")")));
    }
}
