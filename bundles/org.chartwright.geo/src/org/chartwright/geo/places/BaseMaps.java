package org.chartwright.geo.places;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.Chart;
import org.chartwright.core.ContributionException;
import org.chartwright.core.DataException;
import org.chartwright.core.Extensions;
import org.chartwright.core.UsageException;
import org.chartwright.data.Column;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Source;
import org.chartwright.data.Table;
import org.chartwright.data.words.Lexicon;
import org.chartwright.geo.BaseMap;
import org.eclipse.core.runtime.IProgressMonitor;

/** The installed base maps, and the user's files. Safe to use from several threads. */
public final class BaseMaps {
    /** So many values decide whether a column holds places, and the first few whether to look at the others. */
    private static final int MOST_VALUES = 4000;

    private static final int GLANCE = 12;

    private final List<RegionMap> all;
    private final AtomicReference<Map.Entry<List<?>, List<List<Region>>>> lastFile =
            new AtomicReference<>(Map.entry(List.of(), List.of()));

    public BaseMaps(Extensions extensions) {
        all = extensions.read("org.chartwright.geo.baseMaps", "baseMap", BaseMap.class, RegionMap::new);
    }

    private static List<Object> values(Table table, Field field, IProgressMonitor monitor) {
        return !field.levels().isEmpty()
                ? field.levels()
                : table
                        .query(
                                Query.of(List.of(field.expr()), List.of(Measure.ROWS))
                                        .where(Filter.present(field.expr()))
                                        .top(MOST_VALUES, 0),
                                monitor)
                        .stream()
                        .map(row -> row.value(0))
                        .toList();
    }

    /** Numbers that are named as a quantity are no codes. */
    private static boolean mayBePlaces(Field field) {
        return field.distinct() > 2
                && (field.kind() == Column.Kind.TEXT
                        ? field.type() != FieldType.TEXT && field.type() != FieldType.ORDINAL
                        : field.kind() == Column.Kind.NUMBER
                                && field.integral()
                                && field.min() >= 0
                                && field.unit().isEmpty()
                                && field.formula().isEmpty()
                                && Stream.of(
                                                Lexicon.ADDITIVE,
                                                Lexicon.RATE,
                                                Lexicon.MEASURE,
                                                Lexicon.FIGURE,
                                                Lexicon.RANK,
                                                Lexicon.ROW_INDEX)
                                        .noneMatch(meaning -> meaning.in(field.heading())));
    }

    /**
     * The map whose regions a field names, if there is one.
     *
     * @param faults is told of a base map that fails
     */
    public Optional<Match> recognise(Table table, Field field, Consumer<String> faults, IProgressMonitor monitor) {
        if (!mayBePlaces(field)) {
            return Optional.empty();
        }
        List<Object> values = values(table.sample(), field, monitor);
        List<Object> some = IntStream.range(0, Math.min(GLANCE, values.size()))
                .mapToObj(i -> values.get(i * values.size() / Math.min(GLANCE, values.size())))
                .toList();
        List<Match> matches = new ArrayList<>();
        for (RegionMap map : all) {
            try {
                if (map.mayName(field.name(), some) && Match.of(map, some).share() >= 1.0 / 3) {
                    matches.add(Match.of(map, values));
                }
            } catch (ContributionException e) {
                faults.accept(String.valueOf(e.getMessage()));
            }
        }
        // A column that is named for another map, such as one of counties, is not taken for states.
        boolean named = all.stream().anyMatch(map -> map.isSuggestedBy(field.name()));
        return matches.stream()
                .filter(match -> match.convinces(field.name())
                        && (!named
                                || match.map().isSuggestedBy(field.name())
                                || match.regions().size() >= Match.MANY))
                .max(best(field));
    }

    /**
     * Two letters may be a state or a country, and of equals the shorter list is the less likely to match by chance.
     */
    private static Comparator<Match> best(Field field) {
        return Comparator.<Match>comparingInt(match -> match.regions().size())
                .thenComparing(match -> match.map().isSuggestedBy(field.name()))
                .thenComparingDouble(match -> -match.map().names().density(2));
    }

    /**
     * Some values of a field on the map that the options "map" and "property" name, or else on the installed one that
     * has the most.
     */
    public Optional<Match> match(Chart chart, Field field, List<Object> values) {
        String chosen = chart.option("map");
        if (chosen.isEmpty()) {
            return all.stream()
                    .filter(map -> map.mayName(field.name(), values))
                    .map(map -> Match.of(map, values))
                    .filter(match -> !match.regions().isEmpty())
                    .max(best(field));
        }
        return find(chosen).map(map -> Match.of(map, values)).or(() -> {
            List<List<Region>> layers = file(chart);
            List<String> keys = Stream.concat(
                            layers.stream()
                                    .flatMap(List::stream)
                                    .flatMap(region -> region.properties().keySet().stream()),
                            Stream.of("id"))
                    .distinct()
                    .toList();
            String property = chart.option("property");
            if (!property.isEmpty() && !keys.contains(property)) {
                throw UsageException.unknown("property of " + chosen, property, keys);
            }
            Match match = (property.isEmpty() ? keys.stream() : Stream.of(property))
                    .flatMap(key ->
                            layers.stream().map(regions -> Match.of(new RegionMap(joined(regions, key), key), values)))
                    .max(Comparator.comparingInt(each -> each.regions().size()))
                    .orElseThrow();
            if (match.regions().isEmpty()) {
                throw new DataException("No value of " + field.name() + " is in "
                        + (property.isEmpty() ? "any property" : "the property " + property) + " of " + chosen
                        + ". Its properties are " + Formats.list(keys) + ".");
            }
            return Optional.of(match);
        });
    }

    /** Features with one name are parts of one region. */
    private static List<Region> joined(List<Region> regions, String key) {
        return regions.stream()
                .collect(Collectors.groupingBy(
                        region -> region.properties().getOrDefault(key, key.equals("id") ? region.id() : ""),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(parts -> new Region(
                        parts.get(0).id(),
                        parts.get(0).properties(),
                        parts.stream().flatMap(part -> part.polygons().stream()).toList()))
                .toList();
    }

    private Optional<RegionMap> find(String id) {
        return all.stream().filter(map -> map.id().equals(id)).findFirst();
    }

    /** A path is looked for from the caller's folder, and then beside the table's file. */
    private List<List<Region>> file(Chart chart) {
        String name = chart.option("map");
        Source source = chart.table().source();
        Path file = Stream.of(Path.of(name), source.isFile() ? source.path().resolveSibling(name) : Path.of(name))
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(() -> name.contains(".")
                        ? new DataException("No such map file: " + name + ". Check the name and the folder.")
                        : UsageException.unknown(
                                "map", name, all.stream().map(RegionMap::id).toList()));
        List<?> stamp = List.of(
                file.toAbsolutePath(),
                file.toFile().lastModified(),
                file.toFile().length());
        return lastFile.updateAndGet(last -> last.getKey().equals(stamp) ? last : Map.entry(stamp, GeoFile.read(file)))
                .getValue();
    }

    /** The regions whose outlines go over a map's. */
    public List<Region> borders(RegionMap map) {
        return map.borders().flatMap(this::find).map(RegionMap::regions).orElse(List.of());
    }

    /** What points are drawn over: the map of the option "map", or else the installed backdrops, the widest first. */
    public List<List<Region>> backdrops(Chart chart) {
        String chosen = chart.option("map");
        return !chosen.isEmpty()
                ? List.of(find(chosen)
                        .map(RegionMap::regions)
                        .orElseGet(() -> file(chart).get(0)))
                : all.stream()
                        .filter(RegionMap::isBackdrop)
                        .map(RegionMap::regions)
                        .sorted(Comparator.comparingDouble(regions -> -regions.stream()
                                .mapToDouble(region -> region.main().area())
                                .sum()))
                        .toList();
    }
}
