package org.chartwright.recommend;

import java.util.List;
import java.util.Optional;

/**
 * The answer to a request.
 *
 * @param charts best first
 * @param reading what the table was taken to be; the recommender always gives it
 */
public record Ranking(
        String method, long considered, List<String> notes, List<Recommendation> charts, Optional<Reading> reading) {
    /** A ranking without a reading. */
    public Ranking(String method, long considered, List<String> notes, List<Recommendation> charts) {
        this(method, considered, notes, charts, Optional.empty());
    }
}
