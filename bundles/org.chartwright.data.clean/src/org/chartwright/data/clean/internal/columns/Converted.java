package org.chartwright.data.clean.internal.columns;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chartwright.data.Column;
import org.chartwright.data.Notation;
import org.chartwright.data.sql.engine.Relation;

/**
 * A column with its type.
 *
 * @param sql the column of the table "raw" that holds its values
 */
public record Converted(Column column, String sql) {
    /** The table "raw" with just these columns. */
    public static Relation relation(List<Converted> columns) {
        return new Relation(
                IntStream.range(0, columns.size())
                        .mapToObj(i -> columns.get(i).sql() + " AS c" + i)
                        .collect(Collectors.joining(", ", "(SELECT ", " FROM raw)")),
                columns.stream().map(Converted::column).toList());
    }

    public Converted named(String name) {
        return new Converted(new Column(name, column.kind(), column.unit(), column.notation(), column.parts()), sql);
    }

    public String name() {
        return column.name();
    }

    /** Whether it holds plain values of this kind. */
    public boolean is(Column.Kind kind) {
        return column.kind() == kind && column.notation() == Notation.PLAIN;
    }
}
