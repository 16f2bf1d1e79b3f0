package org.chartwright.data.related.pieces;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chartwright.core.UsageException;
import org.chartwright.data.Column;
import org.chartwright.data.model.DataModel;
import org.chartwright.data.model.Link;
import org.chartwright.data.sql.engine.Contents;
import org.chartwright.data.sql.engine.Relation;

/**
 * One table in the engine, or a stack of them.
 *
 * @param file what the user knows it by: "north.csv", or "2024.xlsx, sheet Jan"
 * @param label what tells it from the other tables of a stack: "north"
 * @param empty the columns that are known to have no value
 * @param parts the tables that it was stacked from
 */
public record Piece(
        String name,
        String file,
        String label,
        boolean ofDatabase,
        Relation relation,
        long rows,
        Set<String> empty,
        Contents contents,
        List<Link> declared,
        List<Piece> parts) {
    public List<Column> columns() {
        return relation.columns();
    }

    public Column column(String column) {
        return columns().get(relation.indexOf(column));
    }

    /** A column as SQL. */
    public String sql(String alias, String column) {
        return alias + ".c" + relation.indexOf(column);
    }

    public Piece named(String other) {
        return new Piece(other, file, label, ofDatabase, relation, rows, empty, contents, declared, parts);
    }

    public Piece with(Relation other, long count) {
        return new Piece(name, file, label, ofDatabase, other, count, empty, contents, declared, parts);
    }

    public Piece declaring(List<Link> links) {
        return new Piece(name, file, label, ofDatabase, relation, rows, empty, contents, links, parts);
    }

    /** A key for a table of the same file, as long as this one has its first name. */
    public String beside(String table) {
        return ((file.endsWith(name) ? file.substring(0, file.length() - name.length()) : file) + table)
                .toLowerCase(Locale.ROOT);
    }

    /** Whether the user or a foreign key may mean it by a name, in any letter case. A stack answers for its parts. */
    public boolean answersTo(String wanted) {
        return name.equalsIgnoreCase(wanted)
                || file.equalsIgnoreCase(wanted)
                || parts.stream().anyMatch(part -> part.answersTo(wanted));
    }

    /** Its rows without copies, as SQL. A row that several files of a stack have is taken as that of the first. */
    public String withoutCopies() {
        Set<String> own = parts.stream()
                .flatMap(part -> part.columns().stream())
                .map(column -> Wording.plain(column.name()))
                .collect(Collectors.toSet());
        IntPredicate data = i ->
                parts.isEmpty() || own.contains(Wording.plain(columns().get(i).name()));
        return IntStream.range(0, columns().size())
                        .mapToObj(i -> data.test(i) ? "c" + i : "min(c" + i + ") AS c" + i)
                        .collect(Collectors.joining(", ", "(SELECT ", " FROM " + relation.sql() + " d GROUP BY "))
                + IntStream.range(0, columns().size())
                        .filter(data)
                        .mapToObj(i -> "c" + i)
                        .collect(Collectors.joining(", ", "", ")"));
    }

    /** The one that the user means; an exact name wins. */
    public static Piece find(List<Piece> pieces, String wanted) {
        return pieces.stream()
                .filter(piece -> piece.answersTo(wanted))
                .min(Comparator.comparing(piece -> !piece.name.equals(wanted)))
                .orElseThrow(() -> UsageException.unknown(
                        "table", wanted, pieces.stream().map(Piece::name).toList()));
    }

    public DataModel.Member member(DataModel.Use use) {
        return new DataModel.Member(
                name,
                rows,
                use,
                columns(),
                parts.stream()
                        .map(part -> part.member(use == DataModel.Use.MAIN ? DataModel.Use.STACKED : use))
                        .toList(),
                !ofDatabase && Wording.isDated(name));
    }
}
