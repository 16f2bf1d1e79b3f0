package org.chartwright.data;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.chartwright.core.UsageException;
import org.eclipse.core.runtime.IProgressMonitor;

/**
 * Typed fields over rows that stay in their engine. Immutable, and safe to use from several threads.
 *
 * @noimplement Later releases may add methods.
 */
public interface Table extends AutoCloseable {
    Source source();

    long rows();

    List<Field> fields();

    /** What the user should know about how it was read. */
    List<String> notes();

    /** Those of the notes that are about one derived field, such as where it has no value. */
    List<String> notesOn(Field derived);

    /**
     * The field of this name.
     *
     * @throws UsageException naming the nearest, if there is none
     */
    Field field(String name);

    /** Answers from all rows, ordered by value unless the query says otherwise. Answers are remembered. */
    List<Row> query(Query query, IProgressMonitor monitor);

    /**
     * Gets ready for work that queries all rows. Where scans are costly, the work is rehearsed a few times on a
     * stand-in that guesses from the sample, and what it asked is answered in shared scans. So the work must leave no
     * trace.
     */
    void prepare(Consumer<Table> work, IProgressMonitor monitor);

    /** All fields of a stretch of rows, in the order of their source. */
    List<Row> page(List<Filter> filters, long offset, int count, IProgressMonitor monitor);

    /** The same, sorted by the field of an index. */
    List<Row> page(List<Filter> filters, Optional<Query.Order> order, long offset, int count, IProgressMonitor monitor);

    /**
     * The rows that meet the conditions, with the same types and their own statistics, which are computed on first use.
     *
     * @throws NoRowsException if there are none
     */
    Table where(List<Condition> conditions, IProgressMonitor monitor);

    /**
     * This table with more fields. A formula whose name a derived field has already is passed over.
     *
     * @throws UsageException pointing at the mistake in a formula
     */
    Table derive(List<Formula> formulas, IProgressMonitor monitor);

    /** The same fields over all rows, whatever conditions this table meets. */
    Table unfiltered();

    /** This table with like columns turned into rows. */
    Table fold(Fold fold);

    /** The fold that made this table. */
    Optional<Fold> folding();

    /**
     * A stand-in with the same fields that answers at once from a bounded sample, for screening. It is this table
     * itself when that is small.
     */
    Table sample();

    /** The same rows under other overrides and conditions, if that needs no new import. */
    Optional<Table> reinterpret(Source source, IProgressMonitor monitor);

    /** Whether both come from one import, so that closing either closes both. */
    boolean sharesRows(Table other);

    /** Frees the rows, for this table and all that share them. */
    @Override
    void close();
}
