package org.chartwright.data.related.joins;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.data.Source;
import org.chartwright.data.Store;
import org.chartwright.data.model.DataModel;
import org.chartwright.data.model.Link;
import org.chartwright.data.model.Several;
import org.chartwright.data.related.links.Links;
import org.chartwright.data.related.pieces.Engine;
import org.chartwright.data.related.pieces.Piece;
import org.chartwright.data.related.stacks.StackNotes;
import org.chartwright.data.sql.engine.Contents;
import org.chartwright.data.sql.engine.Conventions;
import org.chartwright.data.sql.engine.SqlStore;

/** Makes one store of some pieces that have been stacked. */
public final class Joining {
    private Joining() {}

    /** The store takes the engine over. The notes come before its own. */
    public static Store of(
            Engine engine, List<Piece> pieces, List<DataModel.Member> empty, Source source, List<String> earlier) {
        engine.monitor().subTask("Looking for keys");
        Optional<Piece> chosen = source.option(Several.TABLE).map(name -> Piece.find(pieces, name));
        Links links = new Links(engine, pieces, source);
        Piece main = chosen.orElseGet(() -> Route.main(engine, pieces, links));
        Route route = new Route(engine, links, main);
        List<Lookup> lookups = route.lookups();
        List<String> notes = Stream.concat(
                        earlier.stream(), new JoinNotes(engine, pieces, links, route).all(chosen.isEmpty()).stream())
                .toList();
        List<DataModel.Member> members = Stream.concat(
                        pieces.stream()
                                .map(piece -> piece.member(
                                        piece == main
                                                ? DataModel.Use.MAIN
                                                : lookups.stream()
                                                                .anyMatch(lookup -> lookup.piece()
                                                                        .name()
                                                                        .equals(piece.name()))
                                                        ? DataModel.Use.LOOKUP
                                                        : DataModel.Use.UNUSED)),
                        empty.stream())
                .toList();
        List<DataModel.Connection> connections = connections(links, lookups);
        if (lookups.size() == 1) {
            return new SqlStore(
                    engine.database(),
                    engine.dialect(),
                    main.relation(),
                    new Contents(
                            notes,
                            main.contents().orders(),
                            Conventions.NONE,
                            new DataModel(members, connections, Map.of(), Map.of(), Optional.empty()),
                            StackNotes.cleaning(pieces)));
        }
        JoinedFields fields = new JoinedFields(lookups);
        DataModel model = new DataModel(
                members,
                connections,
                fields.all().stream()
                        .collect(Collectors.toMap(field -> field.column().name(), JoinedField::origin)),
                fields.aliases(),
                Optional.empty());
        return new SqlStore(
                engine.database(),
                engine.dialect(),
                new Star(engine, lookups, fields),
                new Contents(notes, fields.orders(), Conventions.NONE, model, StackNotes.cleaning(pieces)));
    }

    /** A link of one row to one is found from both ends, and listed once. */
    private static List<DataModel.Connection> connections(Links links, List<Lookup> lookups) {
        Set<Link> followed = lookups.stream()
                .flatMap(lookup -> lookup.from().stream())
                .map(step -> step.match().link())
                .collect(Collectors.toSet());
        Set<Link> listed = new HashSet<>();
        return links.all().stream()
                .sorted(Comparator.comparing(match -> !followed.contains(match.link())))
                .filter(match -> !listed.contains(match.link().reversed()) && listed.add(match.link()))
                .map(match -> new DataModel.Connection(
                        match.link(),
                        followed.contains(match.link())
                                || followed.contains(match.link().reversed()),
                        match.unmatched()))
                .toList();
    }
}
