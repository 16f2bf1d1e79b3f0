package org.chartwright.data.related.stacks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.data.Column;
import org.chartwright.data.Importers;
import org.chartwright.data.Source;
import org.chartwright.data.clean.stacking.Recleaning;
import org.chartwright.data.model.CleaningStep;
import org.chartwright.data.model.DataModel;
import org.chartwright.data.model.Link;
import org.chartwright.data.related.pieces.Engine;
import org.chartwright.data.related.pieces.Piece;
import org.chartwright.data.sql.engine.Contents;
import org.chartwright.data.sql.engine.Conventions;
import org.chartwright.data.sql.engine.Relation;

/** Puts pieces beneath each other. Columns go by their names. */
public record Stack(Engine engine, Source source, Provenance from) {
    private record Log(List<String> notes, List<CleaningStep.Taken> cleaning) {}

    /** Tables that the user has apart by mistake may overlap; two versions of one are meant to. */
    public Piece ofFiles(String name, String table) {
        Log log = new Log(new ArrayList<>(), new ArrayList<>());
        List<String> notes = log.notes();
        Relation stack = relation(table, log);
        List<Piece> pieces = from.pieces();
        notes.add(
                0,
                "Stacked " + StackNotes.some(pieces) + ". " + from.told()
                        + (Likeness.areOtherThings(pieces.get(0), pieces.get(1))
                                ? " Their names differ, so check that their rows may be added up. Use --table to read one alone."
                                : ""));
        // The columns that were added for the pieces come last.
        StackNotes.repeats(
                        engine, stack, stack.columns().size() - from.columns().size(), from)
                .ifPresent(notes::add);
        Set<String> names = pieces.stream().map(Piece::name).collect(Collectors.toSet());
        return piece(
                name,
                stack,
                log,
                pieces.get(0).declared().stream()
                        .filter(link -> !names.contains(link.target()))
                        .map(link -> new Link(name, link.columns(), link.target(), link.keys()))
                        .toList());
    }

    public Piece ofVersions(String name) {
        Log log = new Log(new ArrayList<>(), new ArrayList<>());
        return piece(name, relation("versions", log), log, List.of());
    }

    private Piece piece(String name, Relation stack, Log log, List<Link> declared) {
        List<Piece> pieces = from.pieces();
        Map<String, List<String>> orders = new HashMap<>();
        pieces.forEach(piece -> orders.putAll(piece.contents().orders()));
        return new Piece(
                name,
                name,
                name,
                pieces.get(0).ofDatabase(),
                stack,
                pieces.stream().mapToLong(Piece::rows).sum(),
                Set.of(),
                new Contents(
                        Stream.concat(log.notes.stream(), StackNotes.own(pieces).stream())
                                .toList(),
                        orders,
                        Conventions.NONE,
                        DataModel.NONE,
                        Stream.concat(StackNotes.cleaning(pieces).stream(), log.cleaning.stream())
                                .toList()),
                declared,
                pieces);
    }

    private Relation relation(String table, Log log) {
        List<Piece> pieces = from.pieces();
        List<SharedColumn> shared = SharedColumn.of(pieces);
        List<Column> columns = Stream.concat(shared.stream().map(SharedColumn::column), from.columns().stream())
                .toList();
        if (columns.size() > Importers.MAX_COLUMNS) {
            throw Relation.tooWide();
        }
        List<String> selects = IntStream.range(0, pieces.size())
                .mapToObj(p -> IntStream.range(0, columns.size())
                        .mapToObj(c -> (c < shared.size()
                                        ? shared.get(c).sql(engine, pieces.get(p), columns.get(c))
                                        : from.sql(engine, c - shared.size(), p))
                                + " AS c" + c)
                        .collect(Collectors.joining(
                                ", ",
                                "SELECT ",
                                " FROM " + pieces.get(p).relation().sql() + " p")))
                .toList();
        List<String> cleaning = new ArrayList<>();
        Relation stack = engine.workshop()
                .map(duck -> Recleaning.run(
                        new Recleaning.Order(source, columns, from.columns().size(), selects, table),
                        duck,
                        cleaning::add,
                        log.cleaning::add,
                        engine.monitor()))
                .orElseGet(() -> new Relation("(" + String.join(" UNION ALL ", selects) + ")", columns));
        IntStream.range(0, shared.size())
                .forEach(c -> shared.get(c)
                        .notes(pieces, stack.columns().get(c).kind())
                        .forEach(log.notes::add));
        log.notes.addAll(cleaning);
        return stack;
    }
}
