package org.chartwright.data.clean.internal.loading;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.core.DataException;
import org.chartwright.data.Column;
import org.chartwright.data.Row;
import org.chartwright.data.Source;
import org.chartwright.data.Store;
import org.chartwright.data.clean.Sheet;
import org.chartwright.data.clean.internal.columns.Converted;
import org.chartwright.data.clean.internal.mending.ColumnCleaning;
import org.chartwright.data.clean.typed.TypedFile;
import org.chartwright.data.model.CleaningStep;
import org.chartwright.data.model.DataModel;
import org.chartwright.data.sql.engine.Contents;
import org.chartwright.data.sql.engine.Conventions;
import org.chartwright.data.sql.engine.DuckDb;
import org.chartwright.data.sql.engine.Relation;
import org.chartwright.data.sql.engine.SqlStore;
import org.eclipse.core.runtime.IProgressMonitor;

/** One import from start to end: unpack, stage the rows in the table "raw", then clean its columns. */
public final class Loading {
    /** Fills the table "raw". */
    @FunctionalInterface
    public interface Step {
        Staged stage(Loading loading) throws IOException;
    }

    public final Source source;
    public final Choices choices;
    public final DuckDb engine;
    public final IProgressMonitor monitor;
    public final List<String> notes = new ArrayList<>();
    public final List<CleaningStep.Taken> cleaning = new ArrayList<>();

    /** The order of a column's values, where the file says it. */
    public final Map<String, List<String>> orders = new HashMap<>();

    public final Conventions conventions = new Conventions(new HashMap<>(), new HashMap<>());

    /** An import into an engine that someone else closes. */
    public Loading(Source source, Supplier<DuckDb> into, IProgressMonitor monitor) {
        this.source = source;
        this.monitor = monitor;
        choices = Choices.of(source);
        engine = into.get();
    }

    public static Store run(Source source, IProgressMonitor monitor, Step step) {
        Loading loading = new Loading(
                source, () -> new DuckDb(source.isFile() ? new File(source.location()).length() : 0), monitor);
        boolean done = false;
        try {
            Relation relation = Converted.relation(new ColumnCleaning(loading, step.stage(loading)).run());
            done = true;
            return new SqlStore(
                    loading.engine.database(),
                    loading.engine.dialect(),
                    relation,
                    new Contents(loading.notes, loading.orders, loading.conventions, DataModel.NONE, loading.cleaning));
        } catch (IOException e) {
            throw DataException.of("read", Path.of(source.name()), e);
        } catch (UncheckedIOException e) {
            throw DataException.of("read", Path.of(source.name()), requireNonNull(e.getCause()));
        } finally {
            if (!done) {
                loading.engine.database().close();
            }
        }
    }

    /** Tells of a step of cleaning. */
    public void took(CleaningStep step, String note) {
        notes.add(note);
        cleaning.add(new CleaningStep.Taken(step, note));
    }

    public Staged sheet(Sheet sheet) throws IOException {
        Path file = Unpacking.plainFile(this);
        Optional<Staged> direct = DirectLoad.attempt(this, sheet, file);
        return direct.isPresent() ? direct.get() : Staging.load(this, sheet, file);
    }

    /** See {@link TypedFile#retyped}. */
    @FunctionalInterface
    public interface Retyping {
        List<TypedFile.Retyped> of(Path file, String path, List<Column> read, Function<String, List<Row>> engine)
                throws IOException;
    }

    public Staged typed(UnaryOperator<String> reader, Retyping retyping) throws IOException {
        Path file = Unpacking.plainFile(this);
        String from = reader.apply(engine.pathLiteral(file));
        Relation relation =
                Relation.describe(engine.database(), engine.dialect(), "(" + flattened(from) + ")", monitor);
        execute("CREATE TABLE raw AS SELECT * FROM " + relation.sql());
        List<Column> columns = new ArrayList<>(relation.columns());
        for (TypedFile.Retyped real : retyping.of(file, engine.pathLiteral(file), relation.columns(), this::rows)) {
            int index = relation.indexOf(real.column().name());
            if (real.column().kind() != Column.Kind.TEXT) {
                execute("ALTER TABLE raw ALTER c" + index + " TYPE "
                        + (real.column().kind() == Column.Kind.TIME ? "TIMESTAMP" : "DOUBLE") + " USING "
                        + real.sql().apply("c" + index));
            }
            columns.set(index, real.column());
            orders.put(real.column().name(), real.order());
            Stream.of(real.note())
                    .filter(note -> !note.isEmpty())
                    .forEach(note -> notes.add(real.column().name() + ": " + note));
        }
        return new Staged(columns, "rowid + 1", "row", Optional.empty(), false, false);
    }

    /** A query in which each member of a struct is a column of its own, named like "address.city". */
    private String flattened(String from) {
        List<String> selected = new ArrayList<>();
        for (Row column : rows("DESCRIBE SELECT * FROM " + from)) {
            String name = column.value(0).toString();
            flatten(
                    from,
                    engine.dialect().identifier(name),
                    name,
                    column.value(1).toString(),
                    selected);
        }
        return "SELECT " + String.join(", ", selected) + " FROM " + from;
    }

    private void flatten(String from, String sql, String name, String type, List<String> selected) {
        if (!type.startsWith("STRUCT(") || !type.endsWith(")")) {
            selected.add(sql + " AS " + engine.dialect().identifier(name));
            return;
        }
        for (Row member : rows("DESCRIBE SELECT unnest(" + sql + ") FROM " + from)) {
            String key = member.value(0).toString();
            flatten(
                    from,
                    "struct_extract(" + sql + ", " + engine.dialect().literal(key) + ")",
                    name + "." + key,
                    member.value(1).toString(),
                    selected);
        }
    }

    public void execute(String sql) {
        engine.database().execute(sql, monitor);
    }

    public List<Row> rows(String sql) {
        return engine.database().rows(sql, monitor);
    }

    public String literals(Collection<String> texts) {
        return texts.stream().map(engine.dialect()::literal).collect(Collectors.joining(", ", "(", ")"));
    }
}
