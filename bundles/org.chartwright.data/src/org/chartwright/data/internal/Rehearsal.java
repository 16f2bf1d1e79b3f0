package org.chartwright.data.internal;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.eclipse.core.runtime.IProgressMonitor;

/**
 * Learns the queries of some work by letting it run on guesses, and has them answered together. A query may depend on
 * an earlier answer, so this is repeated a few times, or until the work asks nothing new.
 */
final class Rehearsal {
    private static final int MOST_ROUNDS = 4;
    /** The groups of all rows are taken to be few if the sample has this many rows for each of its own. */
    private static final int ROWS_PER_GROUP = 3;

    private final Set<Query> asked = ConcurrentHashMap.newKeySet();

    private Rehearsal() {}

    static void run(Profile profile, Consumer<Rehearsal> work, IProgressMonitor monitor) {
        if (!profile.store().sharesScans() || profile.whole()) {
            return;
        }
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Rehearsal rehearsal = new Rehearsal();
            work.accept(rehearsal);
            if (!profile.aggregates().fetch(rehearsal.asked, profile::makeFewGroups, monitor)) {
                return;
            }
        }
    }

    /** The true answer if it takes no scan, and else an estimate. */
    List<Row> answer(Profile profile, Query query, IProgressMonitor monitor) {
        if (query.groups().isPresent()) {
            return Regrouping.inHeap(query, answer(profile, Regrouping.innermost(query), monitor));
        }
        return profile.whole()
                ? profile.query(query, true, monitor)
                : profile.aggregates().known(query).orElseGet(() -> guess(profile, query, monitor));
    }

    private List<Row> guess(Profile profile, Query query, IProgressMonitor monitor) {
        if (!query.measures().isEmpty()) {
            profile.byColumns(query)
                    .or(() -> Stream.concat(Rollup.apart(query).stream(), Stream.of(query))
                            .filter(each -> hasFewGroups(profile, each, monitor))
                            .findFirst())
                    .ifPresent(asked::add);
        }
        return profile.estimate(query, monitor);
    }

    /** A sample shows little of a long tail of rare values, but the census has counted them. */
    private static boolean hasFewGroups(Profile profile, Query query, IProgressMonitor monitor) {
        return query.keys().stream().allMatch(key -> profile.root().census().groups(key) <= Aggregates.MOST_GROUPS)
                && profile.query(query.page(0, Query.MAX_ROWS), true, monitor).size() * ROWS_PER_GROUP
                        <= profile.sampledRows(monitor)
                                * Math.max(1, query.folded().size());
    }
}
