package org.chartwright.geo.places;

import static java.util.Objects.requireNonNull;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.chartwright.core.DataException;
import org.chartwright.core.Json;
import org.chartwright.data.Formats;

/**
 * Reads the polygons of a GeoJSON (RFC 7946) or TopoJSON file. Positions are kept as plain arrays, since a tree of JSON
 * elements would be ten times their size.
 */
final class GeoFile {
    private static final int MAX_MEGABYTES = 32;
    private static final int MAX_REGIONS = 10_000;
    private static final int MAX_POINTS = 3_000_000;

    private static final double POLE = 90.001;

    private final String name;
    private final List<double[]> arcs = new ArrayList<>();
    private long points;

    private GeoFile(String name) {
        this.name = name;
    }

    /** The layers of a user's file, the one with the most regions first. */
    static List<List<Region>> read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            if (Files.size(file) > MAX_MEGABYTES << 20) {
                throw new DataException(file + " is larger than the limit of " + MAX_MEGABYTES
                        + " MB for a map. Simplify it, for example with mapshaper.");
            }
            return layers(in, file.toString());
        } catch (IOException e) {
            throw DataException.of("read", file, e);
        }
    }

    static List<Region> read(InputStream in, String name) throws IOException {
        return layers(in, name).get(0);
    }

    private static List<List<Region>> layers(InputStream in, String name) throws IOException {
        GeoFile file = new GeoFile(name);
        Object json;
        try {
            json = value(new JsonReader(new InputStreamReader(in, StandardCharsets.UTF_8)));
        } catch (com.google.gson.stream.MalformedJsonException
                | java.io.EOFException
                | IllegalStateException
                | NumberFormatException e) {
            throw new DataException(
                    name + " is not valid JSON" + Json.place(e) + ". A map is a GeoJSON or TopoJSON file.", e);
        }
        return file.layers(json);
    }

    /** A map, a list, a text, or an array of the numbers of a list that holds only such. */
    private static Object value(JsonReader in) throws IOException {
        switch (in.peek()) {
            case BEGIN_OBJECT -> {
                Map<String, Object> members = new LinkedHashMap<>();
                in.beginObject();
                while (in.hasNext()) {
                    members.put(in.nextName(), value(in));
                }
                in.endObject();
                return members;
            }
            case BEGIN_ARRAY -> {
                in.beginArray();
                List<Object> items = new ArrayList<>(2);
                while (in.hasNext()) {
                    items.add(in.peek() == JsonToken.NUMBER ? (Object) in.nextDouble() : value(in));
                }
                in.endArray();
                return packed(items);
            }
            case STRING -> {
                return in.nextString();
            }
            case NUMBER -> {
                // 1.0 is the number 1, as RFC 8259 has it. Long ids keep their digits.
                String written = in.nextString();
                return written.matches("-?\\d+") ? written : Formats.plain(Double.parseDouble(written));
            }
            default -> {
                in.skipValue();
                return List.of();
            }
        }
    }

    private static Object packed(List<Object> items) {
        double[] numbers = new double[items.size()];
        for (int i = 0; i < numbers.length; i++) {
            if (!(items.get(i) instanceof Double number)) {
                return items;
            }
            numbers[i] = number;
        }
        return items.isEmpty() ? items : numbers;
    }

    private DataException fault(String problem) {
        return new DataException(name + " is no usable map: " + problem);
    }

    private static Object member(Object json, String key) {
        return json instanceof Map<?, ?> members && members.containsKey(key)
                ? requireNonNull(members.get(key))
                : List.of();
    }

    private List<Object> items(Object json) {
        if (json instanceof List<?> list) {
            return new ArrayList<Object>(list);
        }
        throw fault("a list is expected where it has something else.");
    }

    private double[] numbers(Object json, int least) {
        if (json instanceof double[] numbers && numbers.length >= least) {
            return numbers;
        }
        throw fault("numbers are expected where it has something else.");
    }

    private List<List<Region>> layers(Object json) {
        List<List<Object>> layers = List.of(
                member(json, "type").equals("FeatureCollection") ? items(member(json, "features")) : List.of(json));
        if (member(json, "type").equals("Topology")) {
            readArcs(json);
            layers = (member(json, "objects") instanceof Map<?, ?> named
                            ? new ArrayList<Object>(named.values())
                            : List.<Object>of())
                    .stream()
                            .map(layer -> member(layer, "type").equals("GeometryCollection")
                                    ? items(member(layer, "geometries"))
                                    : List.of(layer))
                            .toList();
        }
        if (layers.stream().anyMatch(features -> features.size() > MAX_REGIONS)) {
            throw fault("it has more than the limit of " + Formats.count(MAX_REGIONS, "region") + ".");
        }
        List<List<Region>> found = layers.stream()
                .map(features -> features.stream()
                        .map(this::region)
                        .filter(region -> !region.polygons().isEmpty())
                        .toList())
                .filter(regions -> !regions.isEmpty())
                .sorted(Comparator.comparingInt(regions -> -regions.size()))
                .toList();
        if (found.isEmpty()) {
            throw fault("it has no polygons. A map is a GeoJSON or TopoJSON file of regions.");
        }
        return found;
    }

    private void readArcs(Object topology) {
        boolean quantised = member(topology, "transform") instanceof Map<?, ?>;
        double[] scale = quantised ? numbers(member(member(topology, "transform"), "scale"), 2) : new double[] {1, 1};
        double[] origin = quantised ? numbers(member(member(topology, "transform"), "translate"), 2) : new double[2];
        for (Object arc : items(member(topology, "arcs"))) {
            double[] line = line(arc);
            double[] sums = new double[2];
            for (int i = 0; i < line.length; i++) {
                sums[i % 2] = line[i] + (quantised ? sums[i % 2] : 0);
                line[i] = sums[i % 2] * scale[i % 2] + origin[i % 2];
            }
            arcs.add(line);
        }
    }

    private double[] line(Object positions) {
        List<Object> all = items(positions);
        double[] line = new double[2 * all.size()];
        Arrays.setAll(line, i -> numbers(all.get(i / 2), 2)[i % 2]);
        return line;
    }

    private Region region(Object feature) {
        Map<String, String> properties = new LinkedHashMap<>();
        if (member(feature, "properties") instanceof Map<?, ?> given) {
            given.keySet().stream()
                    .map(String::valueOf)
                    .filter(key -> given.get(key) instanceof String)
                    .forEach(key -> properties.put(key, String.valueOf(given.get(key))));
        }
        return new Region(
                member(feature, "id") instanceof String id ? id : "",
                properties,
                polygons(member(feature, "type").equals("Feature") ? member(feature, "geometry") : feature));
    }

    private List<Region.Polygon> polygons(Object geometry) {
        boolean shared = !member(geometry, "arcs").equals(List.of());
        Object shape = member(geometry, shared ? "arcs" : "coordinates");
        Object type = member(geometry, "type");
        if (type.equals("GeometryCollection")) {
            return items(member(geometry, "geometries")).stream()
                    .flatMap(part -> polygons(part).stream())
                    .toList();
        }
        return (type.equals("Polygon") ? List.of(shape) : type.equals("MultiPolygon") ? items(shape) : List.of())
                .stream()
                        .map(polygon -> items(polygon).stream()
                                .map(ring -> checked(shared ? joined(ring) : line(ring)))
                                .filter(ring -> ring.length > 0)
                                .toList())
                        .filter(rings -> !rings.isEmpty())
                        .map(Region.Polygon::of)
                        .toList();
    }

    /** An index below zero is the complement of one whose arc runs backwards. */
    private double[] joined(Object ring) {
        DoubleStream.Builder joined = DoubleStream.builder();
        for (double index : numbers(ring, 1)) {
            if (index >= arcs.size() || index < -arcs.size()) {
                throw fault("a ring names an arc that is not there.");
            }
            double[] arc = arcs.get(index < 0 ? ~(int) index : (int) index);
            count(arc.length);
            for (int i = 0; i < arc.length; i += 2) {
                int at = index < 0 ? arc.length - 2 - i : i;
                joined.add(arc[at]).add(arc[at + 1]);
            }
        }
        return joined.build().toArray();
    }

    private void count(int numbers) {
        points += numbers / 2;
        if (points > MAX_POINTS) {
            throw fault("it has more than the limit of " + Formats.count(MAX_POINTS, "point")
                    + ". Simplify it, for example with mapshaper.");
        }
    }

    private double[] checked(double[] ring) {
        count(arcs.isEmpty() ? ring.length : 0);
        for (int i = 0; i < ring.length; i++) {
            if (!(Math.abs(ring[i]) <= (i % 2 == 0 ? Extent.TURN : POLE))) {
                throw fault("its positions are not longitudes and latitudes. Convert it to WGS 84 (EPSG:4326).");
            }
        }
        return ring;
    }
}
