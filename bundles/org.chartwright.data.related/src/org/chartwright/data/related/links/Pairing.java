package org.chartwright.data.related.links;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chartwright.data.Column;
import org.chartwright.data.model.Link;
import org.chartwright.data.related.pieces.Engine;
import org.chartwright.data.related.pieces.Piece;

/** A link between two pieces, with the way in which each of its columns is compared. */
public record Pairing(Link link, Piece child, Piece parent, List<KeyForm> forms) {
    /** Empty if a time would have to equal something else. */
    static Optional<Pairing> of(Piece child, List<String> columns, Piece parent, List<String> keys) {
        List<KeyForm> forms = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            Set<Column.Kind> kinds = EnumSet.of(
                    child.column(columns.get(i)).kind(),
                    parent.column(keys.get(i)).kind());
            if (kinds.size() > 1 && kinds.contains(Column.Kind.TIME)) {
                return Optional.empty();
            }
            forms.add(kinds.size() > 1 ? KeyForm.DIGITS : KeyForm.AS_IS);
        }
        return Optional.of(new Pairing(new Link(child.name(), columns, parent.name(), keys), child, parent, forms));
    }

    public Pairing reversed() {
        return new Pairing(link.reversed(), parent, child, forms);
    }

    Pairing inAnyCase() {
        return new Pairing(
                link,
                child,
                parent,
                IntStream.range(0, forms.size())
                        .mapToObj(i -> forms.get(i) == KeyForm.AS_IS
                                        && child.column(link.columns().get(i)).kind() == Column.Kind.TEXT
                                ? KeyForm.ANY_CASE
                                : forms.get(i))
                        .toList());
    }

    /** Whether one row of the parent is always referred to by the very same values. */
    public boolean isExact() {
        return forms.stream().allMatch(KeyForm.AS_IS::equals);
    }

    /** The SQL of the child's side. */
    List<String> values(Engine engine, String alias) {
        return IntStream.range(0, forms.size())
                .mapToObj(i ->
                        forms.get(i).sql(engine, child, alias, link.columns().get(i)))
                .toList();
    }

    /** The condition of the join. */
    public String on(Engine engine, String childAlias, String parentAlias) {
        List<String> left = values(engine, childAlias);
        List<String> right = reversed().values(engine, parentAlias);
        return IntStream.range(0, left.size())
                .mapToObj(i -> left.get(i) + " = " + right.get(i))
                .collect(Collectors.joining(" AND "));
    }
}
