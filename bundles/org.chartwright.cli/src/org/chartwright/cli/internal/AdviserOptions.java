package org.chartwright.cli.internal;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.advice.Adviser;
import org.chartwright.advice.internal.Advice;
import org.chartwright.advice.internal.Prompt;
import org.chartwright.chart.Option;
import org.chartwright.cli.Arguments;
import org.chartwright.cli.Session;
import org.chartwright.cli.Syntax;
import org.chartwright.core.UsageException;
import org.chartwright.data.Table;
import org.chartwright.recommend.Request;

/** The options that ask a language model for a brief. */
final class AdviserOptions {
    private static final String KEY = "CHARTWRIGHT_ADVISER_KEY";
    private static final double LONGEST_WAIT = 86_400;

    private final Arguments arguments;
    private final Session session;
    private final Advice advice;
    private final Optional<Adviser.Endpoint> endpoint;

    /** Refuses wrong options before any table is read. */
    AdviserOptions(Arguments arguments, Session session) {
        this.arguments = arguments;
        this.session = session;
        advice = new Advice(session.toolkit().extensions());
        endpoint = arguments
                .find("adviser")
                .map(address -> new Adviser.Endpoint(
                        address,
                        arguments
                                .find("model")
                                .orElseThrow(() -> new UsageException("Name the adviser's model with --model.")),
                        Objects.toString(System.getenv(KEY), "").strip(),
                        Duration.ofSeconds((long) arguments.number(
                                "adviser-timeout",
                                Option.Type.INTEGER,
                                1,
                                LONGEST_WAIT,
                                Advice.USUAL_PATIENCE.toSeconds()))));
        endpoint.ifPresent(own -> advice.adviser(own.address()));
        Stream.of("model", "ask", "send-values", "adviser-timeout")
                .filter(name -> arguments.has(name) && endpoint.isEmpty() && !arguments.has("prompt"))
                .findFirst()
                .ifPresent(name -> {
                    throw new UsageException("--" + name + " needs --adviser URL.");
                });
    }

    static Syntax addTo(Syntax syntax) {
        return syntax.heading("Asking a language model, which gets column names and summaries but no rows")
                .option(
                        "adviser",
                        "URL",
                        "A chat-completions server, such as http://localhost:8080/v1. A key goes in " + KEY)
                .option("model", "NAME", "The model to ask there")
                .option("ask", "TEXT", "A request in your own words, which becomes questions and filters")
                .flag("send-values", "Also send the commonest values of categories")
                .option(
                        "adviser-timeout",
                        "SECONDS",
                        "How long to wait for a reply (" + Advice.USUAL_PATIENCE.toSeconds() + ")");
    }

    String prompt(Table table, Request request) {
        return Prompt.of(
                table,
                session.toolkit().recommender().read(table, request, session.monitor()),
                arguments.has("send-values"),
                arguments.find("ask").orElse(""),
                session.monitor());
    }

    /** The same rows under the adviser's brief, if there is an adviser. */
    Table advised(Table table, Request request) {
        return endpoint.map(own -> Advice.follow(
                        table,
                        advice.ask(own, prompt(table, request), session.monitor()),
                        arguments.has("ask"),
                        session.monitor()))
                .orElse(table);
    }
}
