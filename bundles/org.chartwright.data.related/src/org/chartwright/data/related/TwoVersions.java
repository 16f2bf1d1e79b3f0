package org.chartwright.data.related;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.chartwright.data.Column;
import org.chartwright.data.Source;
import org.chartwright.data.Store;
import org.chartwright.data.model.DataModel;
import org.chartwright.data.model.Part;
import org.chartwright.data.model.Several;
import org.chartwright.data.related.pieces.Engine;
import org.chartwright.data.related.pieces.Piece;
import org.chartwright.data.related.pieces.Wording;
import org.chartwright.data.related.pieces.Workshop;
import org.chartwright.data.related.stacks.Provenance;
import org.chartwright.data.related.stacks.Readings;
import org.chartwright.data.related.stacks.Stack;
import org.chartwright.data.sql.engine.Contents;
import org.chartwright.data.sql.engine.Conventions;
import org.chartwright.data.sql.engine.SqlStore;
import org.eclipse.core.runtime.IProgressMonitor;

/** Stacks two versions of a table, with a field that tells them apart. */
public final class TwoVersions {
    private TwoVersions() {}

    /** The opener reads the old source and the new one, each of which may be several tables. */
    public static Store open(Source source, Function<Source, Store> opener, IProgressMonitor monitor) {
        List<Source> sides = new ArrayList<>(Several.each(source));
        Workshop workshop = new Workshop(monitor);
        Engine engine = workshop.engine();
        try {
            BiFunction<Integer, Source, Piece> read = (index, side) -> {
                String version = index == 0 ? DataModel.Versions.OLD : DataModel.Versions.NEW;
                String known = sides.get(0).name().equals(sides.get(1).name())
                        ? "the " + version.toLowerCase(Locale.ROOT) + " " + side.name()
                        : side.name();
                try (Store store = opener.apply(side)) {
                    return workshop.take(store, new Part(version, false, List.of(), any -> store), known, version);
                }
            };
            List<Piece> both = new ArrayList<>(List.of(read.apply(0, sides.get(0)), read.apply(1, sides.get(1))));
            Optional<String> oldMain = both.get(0).contents().model().main().map(DataModel.Member::name);
            if (oldMain.isPresent()
                    && both.get(1).contents().model().tables().stream()
                            .anyMatch(table -> table.name().equals(oldMain.get())
                                    && table.use() != DataModel.Use.MAIN
                                    && table.use() != DataModel.Use.STACKED)) {
                sides.set(1, sides.get(1).withOption(Several.TABLE, oldMain.get()));
                both.set(1, read.apply(1, sides.get(1)));
            }
            Map<String, String> proven = Readings.proven(both);
            for (int i = 0; i < both.size(); i++) {
                Source meant = Readings.corrected(engine, both.get(i), sides.get(i), proven);
                if (meant != sides.get(i) && meant.isFile()) {
                    both.set(i, read.apply(i, meant));
                }
            }
            Provenance from = Provenance.ofVersions(both.get(0), both.get(1));
            Piece stack = new Stack(engine, source, from).ofVersions("versions");
            String field = from.columns().get(0).name();
            Map<String, List<String>> orders = new HashMap<>(stack.contents().orders());
            orders.put(field, List.of(DataModel.Versions.OLD, DataModel.Versions.NEW));
            DataModel newer = both.get(1).contents().model();
            Map<String, DataModel.Origin> origins =
                    new HashMap<>(both.get(0).contents().model().origins());
            // A lookup that repeats no row in one version may do so in the other.
            newer.origins()
                    .forEach((name, origin) -> origins.merge(
                            name, origin, (old, now) -> now.grain().isEmpty() ? old : now));
            // A looked-up row is there once in each version.
            origins.replaceAll((name, origin) -> origin.grain().isEmpty()
                    ? origin
                    : new DataModel.Origin(
                            origin.table(),
                            origin.heading(),
                            origin.label(),
                            Stream.concat(origin.grain().stream(), Stream.of(field))
                                    .toList(),
                            origin.duty()));
            DataModel model = new DataModel(
                    List.of(),
                    List.of(),
                    origins,
                    newer.aliases(),
                    Optional.of(new DataModel.Versions(field, member(both.get(0), stack), member(both.get(1), stack))));
            return new SqlStore(
                    engine.database(),
                    engine.dialect(),
                    stack.relation(),
                    new Contents(
                            Stream.concat(
                                            newer
                                                    .main()
                                                    .filter(any ->
                                                            newer.tables().size() > 1)
                                                    .map(
                                                            main -> "Only the rows of " + main.name()
                                                                    + " and what they look up are compared. Use --table for another table.")
                                                    .stream(),
                                            stack.contents().notes().stream())
                                    .toList(),
                            orders,
                            Conventions.NONE,
                            model,
                            stack.contents().cleaning()));
        } catch (RuntimeException e) {
            engine.database().close();
            throw e;
        }
    }

    /** Its columns as they were read, under their names in the stack. One without values has the stack's type. */
    private static DataModel.Member member(Piece version, Piece stack) {
        Map<String, Column> stacked = new HashMap<>();
        stack.columns().forEach(column -> stacked.putIfAbsent(Wording.plain(column.name()), column));
        List<Column> columns = version.columns().stream()
                .filter(column -> column.parts().isEmpty())
                .map(column -> {
                    Column shared = stack.relation().indexOf(column.name()) >= 0
                            ? stack.column(column.name())
                            : stacked.getOrDefault(Wording.plain(column.name()), column);
                    return version.empty().contains(column.name())
                            ? shared
                            : new Column(shared.name(), column.kind(), column.unit(), column.notation(), List.of());
                })
                .toList();
        return new DataModel.Member(version.file(), version.rows(), DataModel.Use.STACKED, columns, List.of());
    }
}
