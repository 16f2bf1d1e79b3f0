package org.chartwright.adviser.chat;

import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLException;
import org.chartwright.advice.Adviser;
import org.chartwright.core.DataException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;

/**
 * Posts JSON to one address within the user's patience, and tries again while the server is busy. It follows no
 * redirect.
 */
final class Exchange {
    static final int UNPROCESSABLE = 422;
    static final int TOO_MANY = 429;

    private static final int RETRIES = 2;
    private static final int MOST_BYTES = 1 << 20;
    private static final Duration FIRST_PAUSE = Duration.ofMillis(500);
    private static final long POLL_MILLIS = 50;

    private final URI address;
    private final Adviser.Endpoint endpoint;
    private final IProgressMonitor monitor;
    private final Instant deadline;
    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    Exchange(URI address, Adviser.Endpoint endpoint, IProgressMonitor monitor) {
        this.address = address;
        this.endpoint = endpoint;
        this.monitor = monitor;
        deadline = Instant.now().plus(endpoint.patience());
    }

    HttpResponse<String> post(String json) {
        HttpRequest.Builder request = HttpRequest.newBuilder(address)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(json));
        if (!endpoint.key().isEmpty()) {
            // The client's own complaint would quote the key.
            if (!endpoint.key().matches("\\p{Graph}+")) {
                throw new DataException("The key has a space or another character that no key has.");
            }
            request.header("Authorization", "Bearer " + endpoint.key());
        }
        for (int tries = 0; ; tries++) {
            HttpResponse<String> response =
                    await(client.sendAsync(request.build(), head -> new BoundedBody(MOST_BYTES)));
            Duration pause = asked(response).orElse(FIRST_PAUSE.multipliedBy(1L << tries));
            if (tries == RETRIES
                    || !mayPass(response)
                    || Instant.now().plus(pause).isAfter(deadline)) {
                return response;
            }
            await(new CompletableFuture<String>().completeOnTimeout("", pause.toMillis(), TimeUnit.MILLISECONDS));
        }
    }

    /** An account that has run out of credit also gets 429, and waiting does not help it. */
    private static boolean mayPass(HttpResponse<String> response) {
        return response.statusCode() >= HttpURLConnection.HTTP_INTERNAL_ERROR
                || response.statusCode() == TOO_MANY && !response.body().contains("insufficient_quota");
    }

    /** Retry-After is a number of seconds or a date (RFC 9110, 10.2.3). */
    private static Optional<Duration> asked(HttpResponse<String> response) {
        return response.headers().firstValue("Retry-After").map(String::strip).flatMap(text -> {
            try {
                return Optional.of(
                        text.matches("\\d{1,9}")
                                ? Duration.ofSeconds(Long.parseLong(text))
                                : Duration.between(
                                        Instant.now(),
                                        ZonedDateTime.parse(text, DateTimeFormatter.RFC_1123_DATE_TIME)));
            } catch (DateTimeParseException e) {
                return Optional.empty();
            }
        });
    }

    private <T> T await(CompletableFuture<T> work) {
        try {
            while (!monitor.isCanceled() && Instant.now().isBefore(deadline)) {
                try {
                    return work.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException ignored) {
                    // Time to look at the monitor again.
                }
            }
            throw monitor.isCanceled()
                    ? new OperationCanceledException()
                    : new DataException(
                            "It gave no reply within " + endpoint.patience().toSeconds() + " s.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new OperationCanceledException();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof DataException own ? own : new DataException(failure(e), e);
        } finally {
            work.cancel(true);
        }
    }

    private String failure(ExecutionException e) {
        String server = address.getRawAuthority();
        return e.getCause() instanceof ConnectException
                ? "Nothing answers at " + server + "."
                : e.getCause() instanceof SSLException
                        ? "No secure connection to " + server + " could be made."
                        : "The connection to " + server + " broke.";
    }
}
