package org.chartwright.adviser.chat;

import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chartwright.advice.Adviser;
import org.chartwright.core.DataException;
import org.chartwright.core.Json;
import org.eclipse.core.runtime.IProgressMonitor;

/** Asks a server's chat completions for one reply in JSON. */
public final class ChatAdviser implements Adviser {
    private static final String PATH = "/chat/completions";
    private static final int MOST_CHARACTERS = 200;

    @Override
    public Reply reply(Endpoint endpoint, List<String> turns, IProgressMonitor monitor) {
        Exchange exchange = new Exchange(address(endpoint.address()), endpoint, monitor);
        HttpResponse<String> response = exchange.post(request(endpoint, turns, true));
        // Not every server or model takes a response format.
        if (List.of(HttpURLConnection.HTTP_BAD_REQUEST, Exchange.UNPROCESSABLE).contains(response.statusCode())
                && response.body().contains("response_format")) {
            response = exchange.post(request(endpoint, turns, false));
        }
        if (response.statusCode() != HttpURLConnection.HTTP_OK) {
            throw new DataException(refusal(response, endpoint));
        }
        try {
            JsonObject choice = Json.object(
                    Json.items(Json.parse(response.body(), "It"), "choices").stream()
                            .findFirst()
                            .orElse(JsonNull.INSTANCE),
                    "A choice");
            return new Reply(
                    Json.find(Json.child(choice, "message"), "content").orElse(""),
                    !Json.find(choice, "finish_reason").equals(Optional.of("length")));
        } catch (DataException e) {
            throw new DataException("The server's answer is no chat completion. Check the address.", e);
        }
    }

    /** A host alone, the base of an API such as "/v1", or the whole path. */
    private static URI address(String given) {
        try {
            URI base = new URI(given.strip());
            if (base.getHost() == null || base.getRawUserInfo() != null) {
                throw new URISyntaxException("", "");
            }
            String path = base.getRawPath().replaceFirst("/+$", "");
            return new URI(base.getScheme() + "://" + base.getRawAuthority() + (path.isEmpty() ? "/v1" : path)
                    + (path.endsWith(PATH) ? "" : PATH) + (base.getRawQuery() == null ? "" : "?" + base.getRawQuery()));
        } catch (URISyntaxException e) {
            throw new DataException(
                    "Its address cannot be read. Write it like http://localhost:8080/v1, without a password.");
        }
    }

    /** It sets no temperature and no length, since models differ in what they accept. */
    private static String request(Endpoint endpoint, List<String> turns, boolean asJson) {
        JsonObject json = new JsonObject();
        json.addProperty("model", endpoint.model());
        json.add(
                "messages",
                Json.array(
                        IntStream.range(0, turns.size()).boxed().toList(),
                        i -> Json.object(Map.of("role", i % 2 == 0 ? "user" : "assistant", "content", turns.get(i)))));
        json.addProperty("stream", false);
        if (asJson) {
            json.add("response_format", Json.object(Map.of("type", "json_object")));
        }
        return json.toString();
    }

    private static String refusal(HttpResponse<String> response, Endpoint endpoint) {
        int status = response.statusCode();
        if (status == HttpURLConnection.HTTP_UNAUTHORIZED) {
            // Its message may quote a part of the key.
            return endpoint.key().isEmpty() ? "The server wants a key (401)." : "The server refused the key (401).";
        }
        String said = error(response.body())
                .map(text -> endpoint.key().isEmpty() ? text : text.replace(endpoint.key(), "…"))
                .map(text -> ": " + text.substring(0, Math.min(MOST_CHARACTERS, text.length())))
                .orElse(".");
        return (status == Exchange.TOO_MANY
                        ? "The server has had too many requests"
                        : status >= HttpURLConnection.HTTP_INTERNAL_ERROR
                                ? "The server failed"
                                : status < HttpURLConnection.HTTP_BAD_REQUEST
                                        ? "The server points to another address, which is not followed"
                                        : "The server refused the request")
                + " (" + status + ")" + said;
    }

    /** Most servers give an object with a message, and some only a text. */
    private static Optional<String> error(String body) {
        try {
            JsonObject json = Json.parse(body, "It");
            return json.get("error") instanceof JsonObject error
                    ? Json.find(error, "message")
                    : Json.find(json, "error").or(() -> Json.find(json, "message"));
        } catch (DataException e) {
            return Optional.empty();
        }
    }
}
