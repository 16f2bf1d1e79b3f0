package org.chartwright.tests;

import static org.chartwright.tests.ChatServer.fails;
import static org.chartwright.tests.ChatServer.says;
import static org.chartwright.tests.Fixtures.MONITOR;
import static org.chartwright.tests.Fixtures.assertMentions;
import static org.chartwright.tests.Fixtures.contributed;
import static org.chartwright.tests.Fixtures.open;
import static org.chartwright.tests.Fixtures.run;
import static org.chartwright.tests.Fixtures.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.advice.Adviser;
import org.chartwright.advice.internal.Advice;
import org.chartwright.core.Extensions;
import org.chartwright.core.Json;
import org.chartwright.data.Brief;
import org.chartwright.data.Formula;
import org.chartwright.data.brief.BriefFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What an adviser is sent, what is taken from it, and each way that it can fail. */
public class AdviserTest {
    private static final String KEY = "sk-very-secret";
    private static final String SHORT = Staff.brief("\"rows\": \"employees\"");

    @TempDir
    Path folder;

    private Path staff;
    private String home;

    /** A stranger's adviser. */
    public static final class Oracle implements Adviser {
        @Override
        public Reply reply(Endpoint endpoint, List<String> turns, IProgressMonitor monitor) {
            return new Reply(Staff.brief("\"rows\": \"" + endpoint.model() + "\""), true);
        }
    }

    @BeforeEach
    void startWithoutACache() {
        staff = Staff.in(folder);
        home = System.setProperty("chartwright.home", folder.resolve("home").toString());
    }

    @AfterEach
    void goHome() {
        Optional.ofNullable(home)
                .ifPresentOrElse(
                        before -> System.setProperty("chartwright.home", before),
                        () -> System.clearProperty("chartwright.home"));
    }

    private JsonObject recommend(ChatServer server, Object... more) {
        return run(Stream.concat(
                                Stream.of(
                                        "recommend", staff, "--json", "--adviser", server.address(), "--model", "tiny"),
                                Stream.of(more))
                        .toArray())
                .json();
    }

    private static BriefFile ask(String address, String key, int seconds, IProgressMonitor monitor) {
        return new Advice(Extensions.installed())
                .ask(
                        new Adviser.Endpoint(address, "tiny", key, Duration.ofSeconds(seconds)),
                        "A prompt for " + address,
                        monitor);
    }

    private static BriefFile ask(ChatServer server) {
        return ask(server.address(), KEY, 20, MONITOR);
    }

    private static void assertGaveUp(BriefFile advised, String words) {
        assertEquals(Brief.NONE, advised.brief());
        assertEquals(1, advised.notes().size());
        assertMentions(advised.notes(), "Went on without the adviser", words);
        assertFalse(
                advised.notes().get(0).matches("(?s).*(\n|secret).*"),
                advised.notes().get(0));
    }

    @Test
    void itIsSentJustWhatThePromptShowsAndItsBriefIsFollowed() throws IOException {
        try (ChatServer server = new ChatServer(says(Staff.BRIEF))) {
            JsonObject result = recommend(server);
            assertMentions(Staff.texts(result, "finding").get(0), "Manager (9,390)");
            assertMentions(result.get("notes"), "The model tiny wrote the brief");
            ChatServer.Heard request = server.heard.get(0);
            assertEquals(
                    List.of("POST /v1/chat/completions", "application/json", ""),
                    List.of(request.line(), request.type(), request.authorization()));
            JsonObject expected = Json.parse(
                    "{model: tiny, messages: [{role: user}], stream: false, response_format: {type: json_object}}", "");
            expected.getAsJsonArray("messages")
                    .get(0)
                    .getAsJsonObject()
                    .addProperty("content", run("brief", staff, "--prompt").out());
            assertEquals(expected, request.body());
        }
    }

    @Test
    void noRowGoesAndValuesOnlyByLeave() {
        String plain = run("brief", staff, "--prompt", "--hide", "salbegin").out();
        String open = run("brief", staff, "--prompt", "--send-values").out();
        assertMentions(
                plain,
                "120 rows",
                "{\"name\":\"wing\",\"type\":\"nominal\",\"distinct\":2}",
                "\"min\":2000",
                "\"max\":9780");
        assertMentions(open, "Eastwing", "Westwing");
        assertEquals(
                List.of(),
                Stream.of("Eastwing", "salbegin").filter(plain::contains).toList());
        assertEquals(
                List.of(),
                Stream.of("Person ", "A remark", "7001", "7120", "staff")
                        .filter((plain + open)::contains)
                        .toList());
    }

    @Test
    void aRequestBecomesQuestionsAndFiltersUnderTheUsersOwnWords() throws IOException {
        write(folder, "staff.brief.json", Staff.BRIEF);
        try (ChatServer server = new ChatServer(says(Staff.brief(
                "\"rows\": \"robots\", \"questions\": [{\"fields\": [\"salary\"], \"where\": [\"jobcat = 3\"]}]")))) {
            JsonObject result = recommend(server, "--ask", "what do \"managers\" earn?");
            assertMentions(server.heard.get(0).turns(), "\"what do \\\"managers\\\" earn?\"");
            assertMentions(Staff.texts(result, "title").get(0), "Manager");
            assertMentions(Staff.texts(result, "finding").get(0), "9,000 to 9,780");
            assertMentions(result.get("reading"), "employees");
        }
        assertEquals(2, run("recommend", staff, "--ask", "anything?").code());
    }

    @Test
    void aRequestTakesNothingFromTheUsersBrief() throws IOException {
        write(folder, "staff.brief.json", Staff.BRIEF);
        try (ChatServer server = new ChatServer(says(Staff.brief(
                "\"formulas\": [\"Rise = salary / salbegin\"], \"questions\": [{\"fields\": [\"Rise\"]}]")))) {
            JsonObject brief = run(
                            "brief",
                            staff,
                            "--adviser",
                            server.address(),
                            "--model",
                            "tiny",
                            "--ask",
                            "by what factor?")
                    .json();
            assertEquals(
                    List.of("Rise = salary - salbegin", "Rise 2 = salary / salbegin"),
                    Formula.listedIn(brief).stream()
                            .map(Formula::toString)
                            .sorted(Comparator.reverseOrder())
                            .toList());
            assertEquals(4, Json.items(brief, "questions").size());
            assertEquals(
                    "{\"fields\":[\"Rise 2\"]}",
                    Json.items(brief, "questions").get(0).toString());
        }
    }

    @Test
    void peopleWhoComeBackAreNoCategory() {
        Path visits = write(
                folder,
                "visits.csv",
                Fixtures.csv(
                        "Patient name,Contact,Card,Seen by,Ward",
                        IntStream.range(0, 300)
                                .<List<?>>mapToObj(i -> List.of(
                                        "Ann " + (char) ('a' + i % 9),
                                        "p" + i % 9 + "@example.org",
                                        "123-45-678" + i % 9,
                                        "Bo " + (char) ('a' + i % 5) + (char) ('a' + i % 7),
                                        i % 2 == 0 ? "Upper" : "Lower"))
                                .toList()));
        String prompt = run("brief", visits, "--prompt", "--send-values").out();
        assertEquals(
                List.of("Upper"),
                Stream.of("Ann ", "example.org", "123-45", "Bo ", "Upper")
                        .filter(prompt::contains)
                        .toList());
    }

    @Test
    void repliesAreCachedByPromptAndModelAndFailuresAreNot() throws IOException {
        try (ChatServer server = new ChatServer(fails(404, "No such model", Map.of()), says(SHORT))) {
            assertMentions(recommend(server).get("notes"), "Went on without the adviser", "No such model");
            assertEquals(recommend(server), recommend(server));
            assertEquals(2, server.heard.size());
            recommend(server, "--model", "other");
            recommend(server, "--where", "jobcat < 3");
            assertEquals(4, server.heard.size());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "```json\n%s\n```",
                "Sure! Here {is} the brief:\n%s\nShall I go on? :-}",
                "<think>Try {\"rows\": \"x\"} or {</think>%s",
                "A stray { first. %s"
            })
    void theBriefIsFoundInWhatSurroundsIt(String form) throws IOException {
        try (ChatServer server = new ChatServer(says(form.formatted(Staff.brief("\"rows\": \"a } \\\" {\""))))) {
            assertEquals(Optional.of("a } \" {"), ask(server).brief().rows());
            assertEquals(
                    List.of("Bearer " + KEY),
                    server.heard.stream().map(ChatServer.Heard::authorization).toList());
        }
    }

    static Stream<Arguments> badReplies() {
        return Stream.of(
                Arguments.of(says(Staff.BRIEF.substring(0, Staff.BRIEF.indexOf("\"where\"")), "length"), "cut off"),
                Arguments.of(says("I cannot help with that."), "no JSON object"),
                Arguments.of(says("{\"rows\": \"a\"\n \"target\": \"b\"}"), "line 2"),
                Arguments.of(
                        new ChatServer.Answer(
                                200,
                                Map.of(),
                                "{\"choices\": [{\"message\": {\"content\": null, \"refusal\": \"No\"}}]}"),
                        "no JSON object"));
    }

    @ParameterizedTest
    @MethodSource("badReplies")
    void aBadReplyGetsOneChanceOfRepair(ChatServer.Answer bad, String words) throws IOException {
        try (ChatServer mending = new ChatServer(bad, says(SHORT));
                ChatServer stubborn = new ChatServer(bad)) {
            assertEquals(Optional.of("employees"), ask(mending).brief().rows());
            assertEquals(3, mending.heard.get(1).turns().size());
            assertMentions(mending.heard.get(1).turns().get(2), words);
            assertGaveUp(ask(stubborn), words);
            assertEquals(2, stubborn.heard.size());
        }
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                Arguments.of(fails(401, "Incorrect API key: sk-very-secr***", Map.of()), 1, "refused the key (401)"),
                Arguments.of(fails(403, "Not for " + KEY + "\nat all", Map.of()), 1, "(403): Not for … at all"),
                Arguments.of(fails(429, "Slow down", Map.of("Retry-After", "0")), 3, "too many requests (429)"),
                Arguments.of(fails(429, "Slow down", Map.of("Retry-After", "3600")), 1, "too many requests (429)"),
                Arguments.of(
                        fails(429, "Slow down", Map.of("Retry-After", "Fri, 31 Dec 2100 23:59:59 GMT")), 1, "(429)"),
                Arguments.of(fails(429, "insufficient_quota", Map.of()), 1, "insufficient_quota"),
                Arguments.of(new ChatServer.Answer(502, Map.of(), "<html>Bad gateway</html>"), 3, "failed (502)"),
                Arguments.of(new ChatServer.Answer(307, Map.of("Location", "/elsewhere"), ""), 1, "not followed"),
                Arguments.of(new ChatServer.Answer(200, Map.of(), "<html>A web page</html>"), 1, "no chat completion"),
                Arguments.of(says("x".repeat(2 << 20)), 1, "limit of 1 MB"));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource("refusals")
    void aRefusalIsOneLineWithoutTheKey(ChatServer.Answer answer, int requests, String words) throws IOException {
        try (ChatServer server = new ChatServer(answer)) {
            assertGaveUp(ask(server), words);
            assertEquals(requests, server.heard.size());
        }
    }

    @Test
    void aBusyServerIsGivenTheTimeThatItAsksFor() throws IOException {
        try (ChatServer server = new ChatServer(
                fails(429, "Slow down", Map.of("Retry-After", "1")),
                fails(503, "Loading model", Map.of()),
                says(SHORT))) {
            assertEquals(Optional.of("employees"), ask(server).brief().rows());
            assertFalse(server.heard
                    .get(1)
                    .time()
                    .isBefore(server.heard.get(0).time().plusSeconds(1)));
        }
    }

    @Test
    void aServerWithoutResponseFormatsIsAskedWithout() throws IOException {
        try (ChatServer server =
                new ChatServer(fails(400, "response_format is not supported", Map.of()), says(SHORT))) {
            assertEquals(
                    Optional.of("employees"),
                    ask(server.address() + "/api/v1/", "", 20, MONITOR).brief().rows());
            assertEquals("POST /api/v1/chat/completions", server.heard.get(1).line());
            assertFalse(server.heard.get(1).body().has("response_format"));
        }
    }

    @Test
    void aSilentServerTimesOutOrIsCancelled() throws IOException {
        try (ChatServer server = new ChatServer(ChatServer.SILENCE)) {
            assertMentions(recommend(server, "--adviser-timeout", 1).get("notes"), "no reply within 1 s");
        }
        try (ChatServer server = new ChatServer(ChatServer.SILENCE)) {
            IProgressMonitor monitor = new NullProgressMonitor();
            server.called.thenRun(() -> monitor.setCanceled(true));
            assertThrows(OperationCanceledException.class, () -> ask(server.address(), "", 60, monitor));
            assertGaveUp(ask(server.address(), "a secret\n", 20, MONITOR), "no key has");
        }
    }

    @Test
    void aReplyCanOnlyBecomeABrief() throws IOException {
        Path other = write(folder, "other.csv", "a\n1\n");
        String reply = Staff.brief(
                "\"location\": " + new JsonPrimitive(other.toString())
                        + ", \"options\": {\"query\": \"DROP TABLE t\"}, \"filters\": [\"jobcat = 1\"], \"questions\": [{\"fields\": [\"salary\"], \"options\": {\"map\": \"x.json\", \"title\": \"Pay is 42\"}}]");
        try (ChatServer server = new ChatServer(says(reply))) {
            JsonObject result = recommend(server);
            assertMentions(result.get("reading"), "120 ");
            assertMentions(Json.texts(result, "notes"), "Unknown key \"location\"", "Unknown key \"options\"");
            assertFalse(result.get("charts").toString().matches(".*(Pay is 42|x\\.json).*"));
        }
    }

    @Test
    void aStrangersAdviserServesItsOwnAddresses() {
        assertEquals(
                2,
                run("brief", staff, "--adviser", "oracle:", "--model", "sages").code());
        contributed(
                "org.chartwright.advice.advisers",
                "<adviser id='oracle' name='Oracle' prefixes='oracle:' class='" + Oracle.class.getName() + "'/>",
                () -> assertEquals(
                        "sages",
                        run("brief", staff, "--adviser", "oracle:", "--model", "sages")
                                .json()
                                .get("rows")
                                .getAsString()));
    }

    /** Java's sockets and its HTTP client all ask the default selector before they connect. */
    @Test
    void withoutAnAdviserNoConnectionIsOpened() throws IOException {
        List<URI> wanted = new CopyOnWriteArrayList<>();
        ProxySelector before = ProxySelector.getDefault();
        ProxySelector.setDefault(new ProxySelector() {
            @Override
            public List<Proxy> select(URI address) {
                wanted.add(address);
                return List.of(Proxy.NO_PROXY);
            }

            @Override
            public void connectFailed(URI address, SocketAddress socket, IOException failure) {
                wanted.add(address);
            }
        });
        try (ChatServer server = new ChatServer(says(SHORT))) {
            assertEquals(
                    0,
                    run("recommend", staff, "--out", folder.resolve("report")).code());
            assertEquals(0, run("brief", staff).code());
            assertEquals(
                    0,
                    run("brief", staff, "--prompt", "--adviser", server.address(), "--model", "tiny")
                            .code());
            assertEquals(List.of(), wanted);
            recommend(server);
            assertEquals(1, wanted.size());
        } finally {
            ProxySelector.setDefault(before);
        }
    }
}
