package org.chartwright.data.related.links;

import org.chartwright.data.Column;
import org.chartwright.data.related.pieces.Engine;
import org.chartwright.data.related.pieces.Piece;

/** How the values of two key columns are compared. */
public enum KeyForm {
    AS_IS,
    /** Text in any letter case. */
    ANY_CASE,
    /** Numbers and texts by their digits, so that 7 is "007". */
    DIGITS;

    String sql(Engine engine, Piece piece, String alias, String column) {
        String value = piece.sql(alias, column);
        return switch (this) {
            case AS_IS -> value;
            case ANY_CASE -> engine.dialect().changeCase("lower", value);
            case DIGITS ->
                "ltrim(" + (piece.column(column).kind() == Column.Kind.NUMBER ? engine.digits(value) : value)
                        + ", '0')";
        };
    }
}
