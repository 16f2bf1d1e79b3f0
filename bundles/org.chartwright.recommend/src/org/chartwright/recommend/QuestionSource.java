package org.chartwright.recommend;

import java.util.List;
import org.chartwright.data.Field;
import org.eclipse.core.runtime.IProgressMonitor;

/**
 * Finds questions that are worth asking of a table. Contribute it to {@code org.chartwright.recommend.questions}. One
 * instance serves all threads.
 */
@FunctionalInterface
public interface QuestionSource {
    /**
     * A few questions, however wide the table is. Query only the table's sample.
     *
     * @param picked the fields that the user wants in every chart; a question without all of them is passed over
     */
    List<TableQuestion> ask(Reading reading, List<Field> picked, IProgressMonitor monitor);
}
