package org.chartwright.data.sql.engine;

import java.util.List;
import java.util.Set;
import org.chartwright.data.Column;

/** Rows of which each query takes only the columns that it needs. */
public interface Relations {
    List<Column> columns();

    /** The first columns, which are there without a join. They decide which rows a sample draws. */
    default List<Column> ownColumns() {
        return columns();
    }

    /**
     * All rows, with at least these columns.
     *
     * @param inOrder whether they should keep the order of their source, if that has one
     */
    Relation with(Set<String> columns, boolean inOrder);
}
