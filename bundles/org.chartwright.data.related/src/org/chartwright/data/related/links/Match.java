package org.chartwright.data.related.links;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chartwright.data.Column;
import org.chartwright.data.Row;
import org.chartwright.data.model.Link;
import org.chartwright.data.related.pieces.Engine;

/**
 * How well a link holds in all rows.
 *
 * @param keyed the child's rows that have a value in each column of the link
 * @param matched those of them that the parent has a row for
 * @param values the child's different values
 * @param shared those of them that the parent has
 * @param keys the parent's different values
 * @param surplus the parent's rows that repeat a value
 * @param example a value without a match
 */
public record Match(
        Pairing pairing,
        long keyed,
        long matched,
        long values,
        long shared,
        long keys,
        long surplus,
        Optional<Object> example) {
    /** Texts are compared in any letter case if more rows then find a match, and no more keys repeat. */
    static Match of(Engine engine, Pairing pairing) {
        Match exact = measure(engine, pairing);
        if (exact.matched == exact.keyed || pairing.inAnyCase().forms().equals(pairing.forms())) {
            return exact;
        }
        Match loose = measure(engine, pairing.inAnyCase());
        return loose.matched > exact.matched && loose.surplus == exact.surplus ? loose : exact;
    }

    private static Match measure(Engine engine, Pairing pairing) {
        String first = pairing.link().columns().get(0);
        Column.Kind kind = pairing.child().column(first).kind();
        Row row = engine.row(
                "SELECT sum(c.n), sum(CASE WHEN p.n > 0 THEN c.n ELSE 0 END), count(c.n), count(c.n + p.n), count(p.n), sum(p.n - 1), "
                        + "min(CASE WHEN p.n IS NULL THEN "
                        + (kind == Column.Kind.TIME ? engine.dialect().epoch("c.k0") : "c.k0")
                        + " END) FROM " + counted(engine, pairing) + " c FULL JOIN "
                        + counted(engine, pairing.reversed()) + " p ON "
                        + IntStream.range(0, pairing.forms().size())
                                .mapToObj(i -> "c.k" + i + " = p.k" + i)
                                .collect(Collectors.joining(" AND ")));
        long[] counts = IntStream.range(0, row.size() - 1)
                .mapToLong(i -> (long) row.number(i))
                .toArray();
        return new Match(
                pairing,
                counts[0],
                counts[1],
                counts[2],
                counts[3],
                counts[4],
                counts[5],
                row.find(counts.length).filter(any -> pairing.forms().size() == 1 && kind != Column.Kind.TIME));
    }

    /** The child's values with their numbers of rows. */
    private static String counted(Engine engine, Pairing pairing) {
        List<String> values = pairing.values(engine, "t");
        List<String> keys =
                IntStream.range(0, values.size()).mapToObj(i -> "k" + i).toList();
        return "(SELECT " + String.join(", ", keys) + ", count(*) AS n FROM (SELECT "
                + IntStream.range(0, values.size())
                        .mapToObj(i -> values.get(i) + " AS k" + i)
                        .collect(Collectors.joining(", "))
                + " FROM " + pairing.child().relation().sql() + " t) v WHERE "
                + keys.stream().map(key -> key + " IS NOT NULL").collect(Collectors.joining(" AND ")) + " GROUP BY "
                + String.join(", ", keys) + ")";
    }

    public Link link() {
        return pairing.link();
    }

    /** Whether a row finds at most one other. */
    public boolean isToOne() {
        return surplus == 0;
    }

    /** The share of the child's rows with a value that find a match. */
    double containment() {
        return (double) matched / Math.max(1, keyed);
    }

    /** The share of the parent's values that are referred to. */
    double coverage() {
        return (double) shared / Math.max(1, keys);
    }

    public long unmatched() {
        return pairing.child().rows() - matched;
    }
}
