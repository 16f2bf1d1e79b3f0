package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.assertMentions;
import static org.chartwright.tests.Fixtures.contributed;
import static org.chartwright.tests.Fixtures.csv;
import static org.chartwright.tests.Fixtures.describe;
import static org.chartwright.tests.Fixtures.idioms;
import static org.chartwright.tests.Fixtures.rank;
import static org.chartwright.tests.Fixtures.run;
import static org.chartwright.tests.Fixtures.scene;
import static org.chartwright.tests.Fixtures.spec;
import static org.chartwright.tests.Fixtures.table;
import static org.chartwright.tests.Fixtures.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.data.Table;
import org.chartwright.geo.BaseMap;
import org.chartwright.recommend.Ranking;
import org.chartwright.recommend.Reading;
import org.chartwright.recommend.Recommendation;
import org.chartwright.scene.Scene;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which columns are places, and which region a spelling names. */
class PlacesTest {
    private static final String TWO_SQUARES = """
{"type": "FeatureCollection", "features": [
 {"type": "Feature", "id": "a", "properties": {"ward": "Oost"}, "geometry": {"type": "Polygon", "coordinates": [[[5, 52], [6, 52], [6, 53], [5, 53], [5, 52]]]}},
 {"type": "Feature", "id": "b", "properties": {"ward": "West"}, "geometry": {"type": "Polygon", "coordinates": [[[3, 52], [5, 52], [5, 53], [3, 53], [3, 52]]]}}]}
""";

    /** Eight districts in a row. */
    public static final class Districts implements BaseMap {
        @Override
        public InputStream open(String file) {
            return new ByteArrayInputStream(IntStream.range(0, 8)
                    .mapToObj(i ->
                            "{'type':'Feature','properties':{'name':'Zone %c'},'geometry':{'type':'Polygon','coordinates':[[[%d,0],[%d,0],[%d,1]]]}}"
                                    .formatted('A' + i, i, i + 1, i))
                    .collect(Collectors.joining(",", "{'type':'FeatureCollection','features':[", "]}"))
                    .replace('\'', '"')
                    .replace("Polygon", file.equals("good.json") ? "Polygon" : "Point")
                    .getBytes(StandardCharsets.UTF_8));
        }
    }

    private static Table column(String name, String values) {
        String[] all = values.split(";");
        return table(name + ",Score", all.length, i -> List.of(all[i], 1.5 + i * i));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Where|France;Peru;Japan;Kenya;World|world",
                "Land|Deutschland;Österreich;Frankreich;Vereinigte Staaten|world",
                "Lugar|Alemania;Japón;Países Baixos;Côte d'Ivoire|world",
                "Code|FRA;PER;JPN;KEN;USA;BRA|world",
                "country|FR;PE;JP;KE|world",
                "iso|250;604;392;404;4|world",
                "Where|Texas;Georgia;Ohio;Maine|us-states",
                "State|TX;GA;CA;DE;IN|us-states",
                "state_fips|48;13;6;1|us-states",
                "fips|1001;6037;48201;36061|us-counties",
                "GEOID|01001;06037;48201;36061|us-counties",
                "First name|Georgia;Jordan;Chad;Anna;Ben;Carl;Dora|",
                "Level|MI;SE;EN;EX|",
                "First name|Georgia;Jordan;Chad;India;Sam|",
                "County|Washington;Delaware;Ohio;Texas|",
                "Grade|AA;AD;AE;AF;BB|",
                "State|1;2;3;4;5;6|",
                "Price|250;604;392;404;4|",
                "Meat|Turkey;Beef;Pork;Lamb|"
            })
    void placesAreKnownByTheirValues(String name, String values, String map) {
        try (Table table = column(name, values)) {
            assertEquals(
                    Stream.ofNullable(map).toList(),
                    rank(table).reading().orElseThrow().places().stream()
                            .map(Reading.Place::map)
                            .toList());
        }
    }

    /** As the World Bank, the UN, the CIA and Eurostat spell them. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "US|USA;U.S.;United States of America;Estados Unidos;États-Unis;840",
                "CI|Ivory Coast;Cote d'Ivoire;Côte d’Ivoire",
                "KR|Korea, Rep.;Korea, South;Republic of Korea;Südkorea",
                "KP|Korea, Dem. People's Rep.;Korea, North",
                "CD|Congo, Dem. Rep.;Congo, Democratic Republic of the;Congo (Kinshasa);República Democrática do Congo;Demokratische Republik Kongo",
                "CG|Congo, Rep.;Congo, Republic of the;Kongo",
                "GM|Gambia, The",
                "IR|Iran, Islamic Rep.;Iran (Islamic Republic of)",
                "LC|St. Lucia;Saint Lucia",
                "GR|EL;GREECE",
                "TV|Tuvalu",
                "NE|Niger",
                "NG|Nigeria"
            })
    void spellingsOfOneCountryAreOneMark(String code, String spellings) {
        try (Table table = column("country", "Peru;Chile;" + code + ";" + spellings)) {
            Scene scene = scene(table, spec(table, "choropleth", "country"));
            assertEquals(
                    List.of(1.0, 1.0, 1.0 + spellings.split(";").length),
                    scene.data().stream()
                            .map(datum -> (Double) datum.entries().get(1).value())
                            .sorted()
                            .toList());
        }
    }

    @Test
    void coordinatesAreMappedAndNeverMeasured() {
        Random random = new Random(3);
        try (Table table = table(
                "lat,lon,Depth",
                400,
                i -> List.of(
                        -30 + i * 0.04 + random.nextDouble(),
                        170 + i * 0.02 + random.nextDouble(),
                        2 * i + random.nextInt(90)))) {
            Ranking ranking = rank(table);
            assertEquals(
                    List.of("point-map"),
                    ranking.charts().stream()
                            .map(Recommendation::chart)
                            .filter(chart -> !Collections.disjoint(chart.spec().fields(), List.of("lat", "lon")))
                            .map(chart -> chart.type().id())
                            .toList());
        }
    }

    @Test
    void aMapStandsBesideTheRankingAndNamesWhatItLacks() {
        try (Table table =
                column("Country", "France;Peru;Japan;Kenya;India;Chile;Spain;Egypt;Nepal;Atlantis;High income")) {
            Ranking ranking = rank(table);
            assertTrue(
                    idioms(ranking).containsAll(List.of("choropleth", "bar")),
                    describe(ranking).toString());
            assertMentions(ranking.notes(), "1 without a match (Atlantis), and 1 total (High income)");
        }
    }

    @Test
    void aPlugInAddsABaseMapAndABrokenOneIsNamed(@TempDir Path folder) {
        Path file = write(
                folder,
                "zones.csv",
                csv(
                        "District,Rate",
                        IntStream.range(0, 8)
                                .<List<?>>mapToObj(i -> List.of("Zone " + (char) ('A' + i), 0.5 + i * i))
                                .toList()));
        String element =
                "<baseMap id='zones' noun='district' words='district' properties='name' outlines='%s.json' class='"
                        + Districts.class.getName() + "'/>";
        contributed(
                "org.chartwright.geo.baseMaps",
                element.formatted("good"),
                () -> assertMentions(run("recommend", file).out(), "[choropleth", "Highest in Zone H"));
        contributed(
                "org.chartwright.geo.baseMaps",
                element.formatted("bad"),
                () -> assertMentions(run("recommend", file), "[bar", "baseMap \"zones\"", "no usable map"));
    }

    private static Fixtures.Outcome onOwnMap(Path folder, String map, String property) {
        return run(
                "render",
                write(folder, "wards.csv", "Ward,Rent\nOOST,1200\nWest,900\n"),
                "--idiom",
                "choropleth",
                "--field",
                "Ward",
                "--field",
                "Rent",
                "--set",
                "map=" + write(folder, "wards.json", map).getFileName(),
                "--set",
                "property=" + property,
                "-o",
                folder.resolve("map.svg"));
    }

    @Test
    void theSameRegionsAsGeoJsonAndAsTopoJsonGiveOnePicture(@TempDir Path folder) throws IOException {
        assertEquals(0, onOwnMap(folder, TWO_SQUARES, "").code());
        String first = Files.readString(folder.resolve("map.svg"));
        assertMentions(first, "Highest in Oost (1,200)");
        assertEquals(0, onOwnMap(folder, """
{"type": "Topology", "transform": {"scale": [0.5, 0.5], "translate": [3, 52]},
 "arcs": [[[4, 0], [2, 0], [0, 2], [-2, 0], [0, -2]], [[0, 0], [0, 2], [4, 0], [0, -2], [-4, 0]]],
 "objects": {"wards": {"type": "GeometryCollection", "geometries": [
  {"type": "Polygon", "arcs": [[0]], "properties": {"ward": "Oost"}}, {"type": "Polygon", "arcs": [[-2]], "properties": {"ward": "West"}}]}}}
""", "ward").code());
        assertEquals(first, Files.readString(folder.resolve("map.svg")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "]}}]}|]|ward|not valid JSON",
                "Polygon|LineString|ward|no polygons",
                "[6, 53]|[621000, 5800000]|ward|WGS 84",
                "[6, 53]|{}|ward|numbers are expected",
                "Oost|Oost|wart|Did you mean",
                "Oost|Oost|id|Its properties are ward and id"
            })
    void aBadMapGetsOneLine(String part, String broken, String property, String message, @TempDir Path folder) {
        Fixtures.Outcome outcome = onOwnMap(folder, TWO_SQUARES.replace(part, broken), property);
        assertNotEquals(0, outcome.code());
        assertEquals(1, outcome.err().lines().count(), outcome.err());
        assertMentions(outcome.err(), message);
    }

    @Test
    void aMapPastTheLimitIsRefused(@TempDir Path folder) {
        assertMentions(onOwnMap(folder, TWO_SQUARES + " ".repeat(32 << 20), "").err(), "limit of 32 MB");
    }
}
