package org.chartwright.ui.gallery;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.chartwright.core.ContributionException;
import org.chartwright.core.UsageException;
import org.chartwright.data.Table;
import org.chartwright.recommend.Account;
import org.chartwright.recommend.Ranking;
import org.chartwright.recommend.Recommendation;
import org.chartwright.recommend.Recommender;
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
        List<Pictured> tiles,
        boolean goesOn,
        List<String> sentences,
        List<String> notes) {
    static final Size THUMBNAIL = new Size(372, 226);

    /** An answer's charts need room for their numbers. */
    static final Size LARGE = new Size(600, 364);

    /** A chart and its small picture. */
    public record Pictured(Recommendation chart, Scene scene) {}

    /** A chart whose picture says nothing, or nothing new, is left out. */
    static Gallery of(
            Services services, Table table, Request request, Optional<WhyQuestion> why, IProgressMonitor monitor) {
        Recommender recommender = services.toolkit().recommender();
        Optional<Account> account =
                why.map(question -> recommender.account(table, question.comparison(), request, monitor));
        Optional<Ranking> ranking =
                why.isPresent() ? Optional.empty() : Optional.of(recommender.rank(table, request, monitor));
        Set<String> notes = new LinkedHashSet<>(account.map(Account::notes)
                .orElseGet(() -> Stream.of(
                                ranking.orElseThrow().notes(),
                                table.notes(),
                                services.toolkit().extensions().faults())
                        .flatMap(List::stream)
                        .toList()));
        List<Pictured> tiles = new ArrayList<>();
        List<Look> looks = new ArrayList<>();
        for (Recommendation chart : account.map(Account::charts)
                .orElseGet(() -> ranking.orElseThrow().charts())) {
            try {
                Scene scene = chart.chart()
                        .with(services.onScreen(chart.chart().spec()))
                        .layOut(why.isPresent() ? LARGE : THUMBNAIL, chart.finding());
                Look look = Look.of(scene);
                if (tiles.isEmpty()
                        || why.isPresent()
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
                tiles,
                ranking.filter(all -> !all.charts().isEmpty()
                                && (!request.fillsList() || all.charts().size() == request.top()))
                        .isPresent(),
                account.map(Account::sentences).orElse(List.of()),
                notes.stream().map(Messages::plain).toList());
    }
}
