package org.chartwright.system;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.sun.net.httpserver.HttpServer;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The unpacked product with other programs: the protocol's own client, a schema validator and a chat server. */
class AssistantTest {
    private static final Path HERE = Product.ROOT.resolve("tests/system");
    private static Product product;
    private static Path root;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws IOException {
        product = Product.unpack(folder);
        root = Files.createDirectory(folder.resolve("shared files"));
        Files.copy(Path.of(Product.PENGUINS), root.resolve("penguins.csv"));
    }

    /** @param calls JSON objects with single quotes */
    private static JsonObject serve(String... calls) throws IOException {
        Path file = Files.writeString(
                product.folder().resolve("calls.json"),
                List.of(calls).toString().replace('\'', '"'));
        ProcessBuilder client = product.command("mcp", "--root", root.toString());
        client.command(Stream.concat(
                        Stream.of("node", HERE.resolve("mcp.mjs").toString(), file.toString()),
                        client.command().stream())
                .toList());
        JsonObject all = product.finish(client).json();
        assertEquals("[]", all.get("problems").toString());
        return all;
    }

    private static List<JsonObject> each(JsonObject parent, String key) {
        return parent.getAsJsonArray(key).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    private static String text(JsonObject result) {
        return each(result, "content").get(0).get("text").getAsString();
    }

    private static JsonObject json(JsonObject result) {
        assertFalse(result.get("isError").getAsBoolean(), text(result));
        return JsonParser.parseString(text(result)).getAsJsonObject();
    }

    @Test
    void anAssistantGetsChartsWithTheirClaimsFromATableThatStaysLoaded() throws IOException {
        Path small = Files.writeString(root.resolve("small.csv"), "kind,size\nü,1\nb,2\nc,3.5\n");
        Files.setLastModifiedTime(small, FileTime.fromMillis(1_000_000_000));
        String describe = "{'name': 'describe', 'arguments': {'file': 'small.csv'}}";
        JsonObject all = serve(
                "{'name': 'recommend', 'arguments': {'file': 'penguins.csv', 'top': 2, 'size': '640x400'}}",
                "{'name': 'why', 'arguments': {'file': 'penguins.csv', 'measure': 'Body Mass (g)', 'to': ['Island = Biscoe']}}",
                "{'name': 'render', 'arguments': {'file': 'penguins.csv', 'idiom': 'bar', 'fields': ['Species', 'Body Mass (g)'], 'output': 'mass.svg',"
                        + " 'brief': {'format': 'chartwright-brief', 'fields': {'Species': {'levels': {'Gentoo': 'Big one'}}}}}}",
                describe,
                "{'name': 'swap', 'file': '" + small + "', 'from': '3.5', 'to': '9.5', 'seconds': 1000000}",
                describe,
                "{'name': 'swap', 'file': '" + small + "', 'from': '', 'to': '', 'seconds': 2000000}",
                describe);
        assertEquals(
                Set.of("describe", "recommend", "why", "render"),
                each(all, "tools").stream()
                        .map(tool -> tool.get("name").getAsString())
                        .collect(Collectors.toSet()));
        List<JsonObject> results = each(all, "results");
        assertEquals(
                product.run("recommend", Product.PENGUINS, "--top", "2", "--size", "640x400", "--json")
                        .json(),
                json(results.get(0)));
        List<JsonObject> content = each(results.get(0), "content");
        assertEquals(3, content.size());
        BufferedImage picture = ImageIO.read(new ByteArrayInputStream(
                Base64.getDecoder().decode(content.get(2).get("data").getAsString())));
        assertEquals(
                List.of("image/png", 640, 400),
                List.of(content.get(2).get("mimeType").getAsString(), picture.getWidth(), picture.getHeight()));
        assertEquals(4716, json(results.get(1)).get("to").getAsDouble(), 0.1);
        assertTrue(
                json(results.get(2)).get("claims").toString().contains("[\"Big one\"],\"value\":5076.0"),
                text(results.get(2)));
        assertTrue(Files.readString(root.resolve("mass.svg")).contains("Big one"));
        assertTrue(text(results.get(3)).contains("ü"));
        assertEquals(
                List.of(3.5, 3.5, 9.5),
                results.subList(3, 6).stream()
                        .map(result ->
                                each(json(result), "fields").get(1).get("max").getAsDouble())
                        .toList());
    }

    @Test
    void nothingOutsideTheRootsIsReadOrWritten() throws IOException {
        Path outside = Files.writeString(product.folder().resolve("outside.csv"), "secret,n\na,1\nb,2\n");
        Files.createSymbolicLink(root.resolve("link.csv"), outside);
        Files.createSymbolicLink(root.resolve("zones"), outside);
        Files.createSymbolicLink(root.resolve("door"), product.folder());
        Files.copy(outside, root.resolve("briefed.csv"));
        Files.createSymbolicLink(root.resolve("briefed.brief.json"), outside);
        String draw =
                "{'name': 'render', 'arguments': {'file': 'penguins.csv', 'fields': ['Island', 'Body Mass (g)'], %s}}";
        List<JsonObject> results = each(
                serve(Stream.of(
                                Stream.of(
                                                "../outside.csv",
                                                outside,
                                                "link.csv",
                                                "door/outside.csv",
                                                "briefed.csv",
                                                "jdbc:duckdb:",
                                                "-")
                                        .map(name -> "{'name': 'describe', 'arguments': {'file': '" + name + "'}}"),
                                Stream.of(
                                                "'output': '../new.svg'",
                                                "'output': 'door/new.svg'",
                                                "'idiom': 'choropleth', 'options': {'map': 'zones'}")
                                        .map(draw::formatted),
                                Stream.of(
                                        "{'name': 'render', 'arguments': {'file': 'penguins.csv', 'spec': {'version': 1, 'idiom': 'choropleth', 'options': {'map': 'link.csv'}}}}",
                                        draw.formatted("'output': 'penguins.csv'"),
                                        draw.formatted("'output': 'link.csv'"),
                                        draw.formatted("'weights': 'x'"),
                                        draw.formatted("'size': '400x300'")))
                        .flatMap(calls -> calls)
                        .toArray(String[]::new)),
                "results");
        results.subList(0, 11)
                .forEach(result -> assertTrue(text(result).matches("No such (file|folder) under .*"), text(result)));
        results.subList(11, 13).forEach(result -> assertTrue(text(result).contains("is not replaced"), text(result)));
        results.subList(0, 14)
                .forEach(result -> assertTrue(result.get("isError").getAsBoolean(), text(result)));
        assertTrue(json(results.get(14)).has("finding"));
        assertFalse(Files.exists(product.folder().resolve("new.svg")));
        assertEquals(-1, Files.mismatch(Path.of(Product.PENGUINS), root.resolve("penguins.csv")));
    }

    @Test
    void theServerEndsWithItsInput() {
        assertEquals("", product.run("mcp", "--root", root.toString()).ok());
    }

    @Test
    void aWrittenBriefMeetsTheShippedSchema() throws IOException {
        Path brief = product.folder().resolve("guess.json");
        product.run(
                        "brief",
                        Product.PENGUINS,
                        "--hide",
                        "Island",
                        "--derive",
                        "Twice = 2 * [Body Mass (g)]",
                        "-o",
                        brief.toString())
                .ok();
        Supplier<String> check = () -> product.exec(
                        "node",
                        HERE.resolve("schema.mjs").toString(),
                        product.install().resolve("manual/brief.schema.json").toString(),
                        brief.toString())
                .ok();
        assertEquals("valid\n", check.get());
        Files.writeString(brief, Files.readString(brief).replace("\"label\"", "\"lable\""));
        assertTrue(check.get().contains("lable"));
    }

    @Test
    void theKeyGoesToTheServerAndNowhereElse() throws IOException {
        List<String> sent = new CopyOnWriteArrayList<>();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", exchange -> {
            sent.add(exchange.getRequestHeaders().getFirst("Authorization"));
            exchange.getRequestBody().readAllBytes();
            exchange.sendResponseHeaders(400, 0);
            exchange.getResponseBody().write("{\"error\": \"Odd key sk-unique\"}".getBytes(StandardCharsets.UTF_8));
            exchange.close();
        });
        server.start();
        try {
            ProcessBuilder asking = product.command(
                    "recommend",
                    Product.PENGUINS,
                    "--debug",
                    "--model",
                    "tiny",
                    "--adviser",
                    "http://127.0.0.1:" + server.getAddress().getPort());
            asking.environment().put("CHARTWRIGHT_ADVISER_KEY", "sk-unique");
            Product.Result result = product.finish(asking);
            assertEquals(List.of("Bearer sk-unique"), sent);
            assertTrue(result.err().contains("Went on without the adviser"), result.err());
            assertFalse((result.ok() + result.err()).contains("sk-unique"));
            assertEquals(1, product.exec("grep", "-rq", "sk-unique", "home").code());
        } finally {
            server.stop(0);
        }
    }
}
