package org.chartwright.recommend;

import java.util.List;

/**
 * The answer to a request.
 *
 * @param charts best first
 */
public record Ranking(String method, long considered, List<String> notes, List<Recommendation> charts) {}
