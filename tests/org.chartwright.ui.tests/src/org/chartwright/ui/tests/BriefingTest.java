package org.chartwright.ui.tests;

import static org.chartwright.ui.tests.Controls.click;
import static org.chartwright.ui.tests.Controls.find;
import static org.chartwright.ui.tests.Controls.link;
import static org.chartwright.ui.tests.Controls.menu;
import static org.chartwright.ui.tests.Controls.named;
import static org.chartwright.ui.tests.Controls.type;
import static org.chartwright.ui.tests.Robot.await;
import static org.chartwright.ui.tests.Robot.click;
import static org.chartwright.ui.tests.Robot.closeAll;
import static org.chartwright.ui.tests.Robot.command;
import static org.chartwright.ui.tests.Robot.editor;
import static org.chartwright.ui.tests.Robot.gallery;
import static org.chartwright.ui.tests.Robot.get;
import static org.chartwright.ui.tests.Robot.later;
import static org.chartwright.ui.tests.Robot.open;
import static org.chartwright.ui.tests.Robot.run;
import static org.chartwright.ui.tests.Robot.scene;
import static org.chartwright.ui.tests.Robot.services;
import static org.chartwright.ui.tests.Robot.start;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chartwright.board.Board;
import org.chartwright.core.Json;
import org.chartwright.data.Brief;
import org.chartwright.data.Formula;
import org.chartwright.data.Source;
import org.chartwright.data.Table;
import org.chartwright.ui.board.BoardEditor;
import org.chartwright.ui.cards.CardModel;
import org.chartwright.ui.gallery.Exploration;
import org.chartwright.ui.gallery.TableEditor;
import org.chartwright.ui.services.AdviserSettings;
import org.chartwright.ui.services.Input;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The brief as the user edits, shares, stores and asks for it. */
@ExtendWith({Robot.class, Tidiness.class, SlowJobs.class})
class BriefingTest {
    private static final String REPLY =
            "{\"rows\": \"parcels\", \"fields\": {\"d\": {\"label\": \"Delay\"}}, \"questions\": [{\"fields\": [\"d\"], \"where\": [\"svc = 2\"]}]}";

    @TempDir
    Path folder;

    private Path table;

    @BeforeEach
    void writeTheTable() throws IOException {
        table = Files.writeString(
                folder.resolve("parcels.csv"),
                IntStream.range(0, 90)
                        .mapToObj(i -> 1 + i % 3 + "," + (10.5 * (i % 3) + i % 7) + "," + (i * 13 % 41 + 0.5) + "\n")
                        .collect(Collectors.joining("", "svc,d,w\n", "")));
    }

    @AfterEach
    void switchTheAdviserOff() {
        AdviserSettings.NONE.write();
    }

    private static void answer(String text, String... path) {
        menu("Fields", path[0], path[1]);
        Text box = find(
                Text.class,
                "the dialog's box",
                own -> own.getShell() != services().shell() && own.getEditable());
        start(() -> box.setText(text));
        click("OK");
    }

    private static String firstTitle() {
        return gallery().tiles().get(0).scene().title();
    }

    @Test
    void whatIsSaidReachesTheBoardIsUndoneAndIsStored() {
        open(table);
        TableEditor explored = editor(TableEditor.class);
        run(() -> explored.exploration().steer(request -> request.withFields(List.of("d", "svc"))));
        command("pin");
        BoardEditor board = get(() -> (BoardEditor) services().editors().board());
        CardModel card = board.store().cards().get().get(0);
        run(() -> explored.exploration().steer(request -> request.withFields(List.of())));
        answer("Delay", "d", "Rename");
        answer("1 = Standard\n2 = Express\n3 =", "svc", "Name Codes");
        menu("Fields", "w", "Role", "Id");
        run(() -> explored.exploration()
                .changeBrief(brief -> brief.withFormulas(List.of(new Formula("Twice", "2 * d")))));
        assertTrue(firstTitle().contains("elay") || firstTitle().contains("wice"), firstTitle());
        assertTrue(scene(card).title().contains("elay"), scene(card).title());
        assertTrue(scene(card).marks().toString().contains("Express"));
        assertEquals(1, get(() -> card.subject().source().formulas().size()));
        command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals(List.of(), get(() -> card.subject().source().formulas()));

        Brief said = explored.exploration().source().brief();
        assertEquals(Optional.of("id"), said.field("w").gloss().role());
        assertEquals(
                Map.of("1", "Standard", "2", "Express"),
                said.field("svc").gloss().levels());
        Path file = folder.resolve("parcels.cwboard");
        assertTrue(get(() -> board.saveTo(file)));
        assertEquals(
                said,
                Board.read(file, services().toolkit().idioms())
                        .cards()
                        .get(0)
                        .source()
                        .orElseThrow()
                        .brief());

        Table shown = gallery().table();
        run(() -> explored.saveBrief(shown, folder.resolve("parcels.brief.json")));
        closeAll();
        open(table);
        assertEquals(said, editor(TableEditor.class).exploration().source().brief());
        assertTrue(gallery().notes().toString().contains("parcels.brief.json"));
        menu("Fields", "Delay (d)", "Reset to Inferred");
        assertEquals("d", gallery().table().field("d").label());
        TableEditor again = editor(TableEditor.class);
        run(() -> again.loadBrief(folder.resolve("parcels.brief.json")));
        assertEquals("Delay", gallery().table().field("d").label());
    }

    @Test
    void aRoleThatAnEarlierReleaseKeptBecomesPartOfTheBrief() {
        JsonObject state = Input.table(Source.of(table.toString())).state();
        state.add(
                "request",
                Json.parse("{target: w, roles: {svc: id}, ties: [{tied: 'true', fields: [d, w]}], fields: [w]}", ""));
        Input restored = Input.of(state);
        Brief brief = restored.source().brief();
        assertEquals(
                List.of(Optional.of("w"), Optional.of("id"), Map.of(Set.of("d", "w"), true), List.of("w")),
                List.of(
                        brief.target(),
                        brief.field("svc").gloss().role(),
                        brief.ties(),
                        restored.request().fields()));
    }

    @Test
    void withoutAnAdviserThePromptIsShownAndAReplyCanBePasted() {
        open(table);
        type("Ask", "how late is express?");
        click("Ask");
        Text prompt = named(Text.class, "Prompt");
        await("the prompt", () -> prompt.getText().contains("how late is express?"));
        type("Reply", "Here it is:\n```json\n" + REPLY + "\n```");
        click("Use Reply");
        assertEquals("Distribution of delay, Svc 2", firstTitle());
        link("Forget 1 question");
        assertFalse(firstTitle().contains("Svc 2"));
    }

    @Test
    void theAskBoxSendsWhatIsShownAndItsAnswerIsOneStep() throws IOException {
        List<String> heard = new CopyOnWriteArrayList<>();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", exchange -> {
            JsonObject request =
                    Json.parse(new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8), "");
            heard.add(Json.text(Json.items(request, "messages").get(0).getAsJsonObject(), "content"));
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody()
                    .write(("{\"choices\": [{\"message\": {\"content\": " + new JsonPrimitive(REPLY) + "}}]}")
                            .getBytes(StandardCharsets.UTF_8));
            exchange.close();
        });
        server.start();
        try {
            open(table);
            later(() -> PreferencesUtil.createPreferenceDialogOn(
                            services().shell(), "org.chartwright.ui.adviser", null, null)
                    .open());
            type("Address", "http://127.0.0.1:" + server.getAddress().getPort());
            type("Model", "tiny " + UUID.randomUUID());
            click("Apply and Close");
            type("Ask", "how late is express?");
            link("What is sent");
            Text prompt = named(Text.class, "Prompt");
            await("the prompt", () -> !prompt.getText().isEmpty());
            String shown = get(prompt::getText);
            click("Close");
            assertEquals(List.of(), heard);
            click("Ask");
            assertEquals(List.of(shown), heard);
            assertEquals("Distribution of delay, Svc 2", firstTitle());
            Exploration exploration = editor(TableEditor.class).exploration();
            assertTrue(exploration.remarks().get(0).contains("wrote the brief"));
            command(IWorkbenchCommandConstants.EDIT_UNDO);
            assertEquals(Brief.NONE, exploration.source().brief());
        } finally {
            server.stop(0);
        }
    }
}
