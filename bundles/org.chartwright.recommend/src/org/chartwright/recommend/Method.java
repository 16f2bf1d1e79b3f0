package org.chartwright.recommend;

import java.util.List;
import org.chartwright.chart.Idioms;
import org.chartwright.chart.Proposal;
import org.chartwright.core.ContributionException;
import org.eclipse.core.runtime.IProgressMonitor;

/** Decides which charts are scored. Contribute it to {@code org.chartwright.recommend.criteria}. */
@FunctionalInterface
public interface Method {
    /**
     * The charts to score, those to prefer at a tie first.
     *
     * @param considered how many charts were weighed, those that no idiom could draw included
     * @param trials how many sets of fields they stand for
     */
    record Plan(List<Proposal> proposals, long considered, int trials, List<String> notes) {}

    /** Plans a ranking. Leave out an idiom that throws {@link ContributionException}, with its message as a note. */
    Plan plan(Survey survey, Request request, Idioms idioms, IProgressMonitor monitor);
}
