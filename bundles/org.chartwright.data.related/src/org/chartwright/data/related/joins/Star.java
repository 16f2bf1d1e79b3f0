package org.chartwright.data.related.joins;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.data.Column;
import org.chartwright.data.model.DataModel;
import org.chartwright.data.related.pieces.Engine;
import org.chartwright.data.sql.engine.Relation;
import org.chartwright.data.sql.engine.Relations;

/** The main table with its lookups. Each query joins only those that its columns need. */
final class Star implements Relations {
    private final Engine engine;
    private final List<Lookup> lookups;
    private final JoinedFields fields;
    private final List<Column> columns;

    Star(Engine engine, List<Lookup> lookups, JoinedFields fields) {
        this.engine = engine;
        this.lookups = lookups;
        this.fields = fields;
        columns = fields.all().stream().map(JoinedField::column).toList();
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public List<Column> ownColumns() {
        return lookups.stream().anyMatch(Lookup::multiplies)
                ? fields.all().stream()
                        .filter(field -> field.origin().duty() != DataModel.Duty.KEY
                                || !field.origin()
                                        .grain()
                                        .contains(field.column().name()))
                        .map(JoinedField::column)
                        .toList()
                : lookups.get(0).piece().columns();
    }

    @Override
    public Relation with(Set<String> wanted, boolean inOrder) {
        List<JoinedField> chosen = fields.all().stream()
                .filter(field -> field == fields.all().get(0)
                        || wanted.contains(field.column().name()))
                .toList();
        // A link that repeats rows changes every answer, whether its columns are asked for or not.
        List<Lookup> needed = Stream.concat(
                        chosen.stream().map(JoinedField::lookup),
                        lookups.stream().filter(Lookup::multiplies))
                .toList();
        boolean sorted = inOrder && engine.keepsOrder() && needed.stream().anyMatch(lookup -> lookup.index() > 0);
        String from = joined(
                engine,
                needed,
                lookup -> fields.isNumbered(lookup) || sorted && lookup.index() == 0
                        ? numbered(lookup.piece().relation())
                        : lookup.piece().relation().sql());
        String order = lookups.stream()
                .filter(lookup -> lookup.index() == 0 || lookup.multiplies())
                .map(lookup -> lookup.alias() + ".n")
                .collect(Collectors.joining(", ", " ORDER BY ", ""));
        return new Relation(
                IntStream.range(0, chosen.size())
                        .mapToObj(i -> chosen.get(i).sql() + " AS c" + i)
                        .collect(Collectors.joining(", ", "(SELECT ", " FROM " + from + (sorted ? order : "") + ")")),
                chosen.stream().map(JoinedField::column).toList());
    }

    /** A server's rows have no order of their own, so there they are numbered by their values. */
    private String numbered(Relation rows) {
        String order = engine.keepsOrder()
                ? ""
                : IntStream.range(0, rows.columns().size())
                        .mapToObj(i -> "c" + i)
                        .collect(Collectors.joining(", ", "ORDER BY ", ""));
        return "(SELECT r.*, row_number() OVER (" + order + ") AS n FROM " + rows.sql() + " r)";
    }

    /** What follows FROM for some lookups and those that lead to them. Rows without a match are kept. */
    static String joined(Engine engine, List<Lookup> needed, Function<Lookup, String> relation) {
        Map<Integer, Lookup> all = new TreeMap<>();
        needed.forEach(lookup -> lookup.path().forEach(step -> all.put(step.index(), step)));
        return all.values().stream()
                .map(lookup -> relation.apply(lookup) + " " + lookup.alias()
                        + lookup.from()
                                .map(step -> " ON "
                                        + step.match()
                                                .pairing()
                                                .on(engine, step.earlier().alias(), lookup.alias()))
                                .orElse(""))
                .collect(Collectors.joining(" LEFT JOIN "));
    }
}
