package org.chartwright.advice.internal;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.advice.Adviser;
import org.chartwright.core.Contribution;
import org.chartwright.core.ContributionException;
import org.chartwright.core.DataException;
import org.chartwright.core.Extensions;
import org.chartwright.core.UsageException;
import org.chartwright.data.Brief;
import org.chartwright.data.Formula;
import org.chartwright.data.Names;
import org.chartwright.data.Source;
import org.chartwright.data.Table;
import org.chartwright.data.brief.BriefEdits;
import org.chartwright.data.brief.BriefFile;
import org.chartwright.data.brief.Briefing;
import org.eclipse.core.runtime.IProgressMonitor;

/** Asks an installed adviser for a brief, and once more if its reply is none. */
public final class Advice {
    public static final Duration USUAL_PATIENCE = Duration.ofMinutes(2);

    /** So much of a bad reply is shown to the model again. */
    private static final int MOST_REPEATED = 8000;

    private final Extensions extensions;

    public Advice(Extensions extensions) {
        this.extensions = extensions;
    }

    /** @throws UsageException if no installed adviser serves an address */
    public Contribution<Adviser> adviser(String address) {
        List<Map.Entry<String, Contribution<Adviser>>> all =
                extensions.read("org.chartwright.advice.advisers", "adviser", Adviser.class, entry -> entry).stream()
                        .flatMap(entry ->
                                entry.declaration().words("prefixes").stream().map(prefix -> Map.entry(prefix, entry)))
                        .toList();
        return all.stream()
                .filter(entry -> address.toLowerCase(Locale.ROOT).startsWith(entry.getKey()))
                .max(Comparator.comparingInt(entry -> entry.getKey().length()))
                .orElseThrow(() -> new UsageException(
                        all.isEmpty()
                                ? "No adviser is installed. Install the feature Chartwright Adviser."
                                : "An adviser's address starts with "
                                        + all.stream().map(Map.Entry::getKey).collect(Collectors.joining(" or "))
                                        + ", as in http://localhost:8080/v1."))
                .getValue();
    }

    /** If the adviser fails, the brief is empty and its one note says why. */
    public BriefFile ask(Adviser.Endpoint endpoint, String prompt, IProgressMonitor monitor) {
        Contribution<Adviser> adviser = adviser(endpoint.address());
        ReplyCache cache = ReplyCache.of(endpoint.model(), prompt);
        try {
            BriefFile advised = cache.read().orElseGet(() -> converse(adviser, endpoint, prompt, cache, monitor));
            return new BriefFile(
                    advised.brief(),
                    Stream.concat(
                                    Stream.of(
                                            "The model " + endpoint.model()
                                                    + " wrote the brief. Its labels are guesses; every figure comes from the rows."),
                                    advised.notes().stream())
                            .toList());
        } catch (DataException | ContributionException e) {
            return new BriefFile(
                    Brief.NONE,
                    List.of("Went on without the adviser. "
                            + hidden(String.valueOf(e.getMessage()), endpoint).replaceAll("[\\s\\p{Cc}]+", " ")));
        }
    }

    /** A server may quote the key. */
    private static String hidden(String text, Adviser.Endpoint endpoint) {
        return endpoint.key().isEmpty() ? text : text.replace(endpoint.key(), "…");
    }

    private static BriefFile converse(
            Contribution<Adviser> adviser,
            Adviser.Endpoint endpoint,
            String prompt,
            ReplyCache cache,
            IProgressMonitor monitor) {
        monitor.subTask("Asking " + endpoint.model());
        Adviser.Reply first = adviser.call(loaded -> loaded.reply(endpoint, List.of(prompt), monitor));
        try {
            return read(first, cache);
        } catch (DataException e) {
            List<String> turns = List.of(
                    prompt,
                    first.text().isBlank()
                            ? "(nothing)"
                            : first.text()
                                    .substring(
                                            0,
                                            Math.min(MOST_REPEATED, first.text().length())),
                    e.getMessage() + " Reply again with the whole brief as one JSON object, and nothing else."
                            + (first.complete() ? "" : " Keep it shorter."));
            return read(adviser.call(loaded -> loaded.reply(endpoint, turns, monitor)), cache);
        }
    }

    /** A brief that is whole counts even if the prose after it was cut off. */
    private static BriefFile read(Adviser.Reply reply, ReplyCache cache) {
        try {
            BriefFile brief = ReplyReader.read(reply.text());
            cache.write(reply.text());
            return brief;
        } catch (DataException e) {
            throw reply.complete() ? e : new DataException("The reply was cut off at the model's limit.", e);
        }
    }

    /**
     * A table under a brief from a model. What the user has said wins, and nothing of it is lost.
     *
     * @param requested whether the brief answers a request, so that its questions come before the user's
     */
    public static Table follow(Table table, BriefFile advised, boolean requested, IProgressMonitor monitor) {
        Source source = table.source();
        Brief brief = apart(advised.brief(), table);
        List<Brief.Question> own = source.brief().questions();
        return requested
                ? Briefing.apply(
                        table,
                        source.withBrief(source.brief().withQuestions(List.of())),
                        brief.withQuestions(Stream.concat(brief.questions().stream(), own.stream())
                                .toList()),
                        advised.notes(),
                        monitor)
                : Briefing.apply(table, source, brief, advised.notes(), monitor);
    }

    /** A formula gets another name if the table has a field of its name that is something else. */
    private static Brief apart(Brief advised, Table table) {
        Brief brief = advised;
        for (Formula formula : advised.formulas()) {
            String free = Names.free(formula.name(), table);
            if (!free.equals(formula.name())
                    && !table.source().formulas().contains(formula)
                    && formula.fields().stream().noneMatch(formula.name()::equalsIgnoreCase)) {
                Brief renamed = BriefEdits.renamed(brief, formula.name(), free);
                brief = renamed.withFormulas(renamed.formulas().stream()
                        .map(own -> own.name().equals(formula.name()) ? new Formula(free, own.text()) : own)
                        .toList());
            }
        }
        return brief;
    }
}
