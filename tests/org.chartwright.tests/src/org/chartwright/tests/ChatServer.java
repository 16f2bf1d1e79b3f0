package org.chartwright.tests;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.chartwright.core.Json;

/** A chat-completions server on loopback that gives prepared answers in turn, and the last for ever. */
final class ChatServer implements AutoCloseable {
    /** Never answers while the server is open. */
    static final Answer SILENCE = new Answer(0, Map.of(), "");

    record Answer(int status, Map<String, String> headers, String body) {}

    record Heard(String line, String authorization, String type, JsonObject body, Instant time) {
        List<String> turns() {
            return Json.items(body, "messages").stream()
                    .map(turn -> Json.text(turn.getAsJsonObject(), "content"))
                    .toList();
        }
    }

    final List<Heard> heard = new CopyOnWriteArrayList<>();
    final CompletableFuture<Boolean> called = new CompletableFuture<>();
    private final CompletableFuture<Boolean> closed = new CompletableFuture<>();
    private final HttpServer server;

    ChatServer(Answer... answers) throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", exchange -> {
            heard.add(new Heard(
                    exchange.getRequestMethod() + " " + exchange.getRequestURI(),
                    Objects.toString(exchange.getRequestHeaders().getFirst("Authorization"), ""),
                    exchange.getRequestHeaders().getFirst("Content-Type"),
                    Json.parse(
                            new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8),
                            "The request"),
                    Instant.now()));
            called.complete(true);
            Answer answer = answers[Math.min(heard.size(), answers.length) - 1];
            if (answer == SILENCE) {
                closed.join();
            } else {
                answer.headers.forEach(exchange.getResponseHeaders()::add);
                exchange.sendResponseHeaders(answer.status, 0);
                exchange.getResponseBody().write(answer.body.getBytes(StandardCharsets.UTF_8));
            }
            exchange.close();
        });
        server.start();
    }

    static Answer says(String content) {
        return says(content, "stop");
    }

    static Answer says(String content, String finish) {
        return new Answer(
                200,
                Map.of(),
                "{\"object\": \"chat.completion\", \"choices\": [{\"index\": 0, \"finish_reason\": \"" + finish
                        + "\", \"message\": {\"role\": \"assistant\", \"content\": " + new JsonPrimitive(content)
                        + "}}]}");
    }

    static Answer fails(int status, String message, Map<String, String> headers) {
        return new Answer(
                status,
                headers,
                "{\"error\": {\"code\": " + status + ", \"message\": " + new JsonPrimitive(message)
                        + ", \"type\": \"error\"}}");
    }

    String address() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    @Override
    public void close() {
        closed.complete(true);
        server.stop(0);
    }
}
