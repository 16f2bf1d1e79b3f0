package org.chartwright.ui.gallery;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.chartwright.board.Headlines;
import org.chartwright.board.Toolkit;
import org.chartwright.compare.Comparing;
import org.chartwright.compare.Differences;
import org.chartwright.core.ContributionException;
import org.chartwright.core.UsageException;
import org.chartwright.data.Table;
import org.chartwright.recommend.Account;
import org.chartwright.recommend.Ranking;
import org.chartwright.recommend.Recommendation;
import org.chartwright.recommend.Request;
import org.chartwright.scene.Scene;
import org.chartwright.scene.Size;
import org.chartwright.ui.rows.WhyQuestion;
import org.chartwright.ui.services.Services;
import org.chartwright.ui.support.Messages;
import org.eclipse.core.runtime.IProgressMonitor;

/**
 * Finished charts: the best of a table, or those that answer a question about it.
 *
 * @param ranking of the charts that are shown; empty for an answer
 * @param goesOn whether a longer list may have further charts
 * @param sentences the answer
 */
public record Gallery(
        Table table,
        Request request,
        Optional<Ranking> ranking,
        List<Pictured> headlines,
        List<Pictured> tiles,
        boolean goesOn,
        List<String> sentences,
        List<String> notes) {
    static final Size THUMBNAIL = new Size(372, 226);

    static final Size HEADLINE = new Size(196, 120);

    /** An answer's charts need room for their numbers. */
    static final Size LARGE = new Size(600, 364);

    /** Further changes go among the notes, so that the charts keep their room. */
    private static final int MOST_SENTENCES = 7;

    /** A chart and its small picture. */
    public record Pictured(Recommendation chart, Scene scene) {}

    /** Charts with the words that go above them. */
    private record Found(
            List<Recommendation> charts, Optional<Ranking> ranking, List<String> sentences, List<String> notes) {}

    private static Found find(
            Services services, Table table, Request request, Optional<WhyQuestion> why, IProgressMonitor monitor) {
        Toolkit toolkit = services.toolkit();
        if (why.isPresent()) {
            Account account = toolkit.recommender().account(table, why.get().comparison(), request, monitor);
            return new Found(account.charts(), Optional.empty(), account.sentences(), account.notes());
        }
        if (Comparing.applies(table) && request.fields().isEmpty()) {
            Differences changes =
                    Comparing.of(table, Optional.empty(), toolkit.recommender(), toolkit.idioms(), request, monitor);
            List<String> all = changes.paragraphs();
            int shown = Math.min(all.size(), MOST_SENTENCES);
            return new Found(
                    changes.charts(),
                    Optional.empty(),
                    all.subList(0, shown),
                    Stream.of(all.subList(shown, all.size()), changes.notes(), table.notes())
                            .flatMap(List::stream)
                            .toList());
        }
        Ranking ranking = toolkit.recommender().rank(table, request, monitor);
        return new Found(
                ranking.charts(),
                Optional.of(ranking),
                List.of(),
                Stream.of(ranking.notes(), table.notes(), toolkit.extensions().faults())
                        .flatMap(List::stream)
                        .toList());
    }

    /** A ranked chart whose picture says nothing, or nothing new, is left out. */
    static Gallery of(
            Services services, Table table, Request request, Optional<WhyQuestion> why, IProgressMonitor monitor) {
        Found found = find(services, table, request, why, monitor);
        Optional<Ranking> ranking = found.ranking;
        Set<String> notes = new LinkedHashSet<>(found.notes);
        List<Pictured> tiles = new ArrayList<>();
        List<Look> looks = new ArrayList<>();
        for (Recommendation chart : found.charts) {
            try {
                Scene scene = chart.chart()
                        .with(services.onScreen(chart.chart().spec()))
                        .layOut(ranking.isEmpty() ? LARGE : THUMBNAIL, chart.finding());
                Look look = Look.of(scene);
                if (tiles.isEmpty()
                        || ranking.isEmpty()
                        || !look.isSolid() && looks.stream().noneMatch(look::resembles)) {
                    tiles.add(new Pictured(chart, scene));
                    looks.add(look);
                }
            } catch (ContributionException | UsageException e) {
                notes.add(String.valueOf(e.getMessage()));
            }
        }
        return new Gallery(
                table,
                request,
                ranking.map(all -> new Ranking(
                        all.method(),
                        all.considered(),
                        all.notes(),
                        tiles.stream().map(Pictured::chart).toList(),
                        all.reading())),
                ranking
                        .flatMap(Ranking::reading)
                        .filter(any -> request.fields().isEmpty())
                        .map(reading -> Headlines.of(services.toolkit(), table, reading, monitor))
                        .orElse(List.of())
                        .stream()
                        .map(chart -> new Pictured(
                                chart,
                                chart.chart()
                                        .with(services.onScreen(chart.chart().spec()))
                                        .layOut(HEADLINE, chart.finding())))
                        .toList(),
                tiles,
                ranking.filter(all -> !all.charts().isEmpty()
                                && (!request.fillsList() || all.charts().size() == request.top()))
                        .isPresent(),
                found.sentences,
                notes.stream().map(Messages::plain).toList());
    }
}
