package org.chartwright.board;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.chartwright.core.DataException;
import org.chartwright.core.UsageException;
import org.chartwright.data.Source;
import org.chartwright.data.Table;
import org.eclipse.core.runtime.IProgressMonitor;

/** Opens each table of a board once. */
public final class BoardTables {
    private final BiFunction<Source, IProgressMonitor, Table> opener;
    private final Map<Source, Table> tables = new ConcurrentHashMap<>();

    /** By the location that took its place. */
    private final Map<String, Source> replaced = new ConcurrentHashMap<>();

    /** Opens sources with the given function, which may ask for passwords. */
    public BoardTables(BiFunction<Source, IProgressMonitor, Table> opener) {
        this.opener = opener;
    }

    /** A table, opened on first use. */
    public synchronized Table open(Source source, IProgressMonitor monitor) {
        Table known = tables.get(source);
        if (known == null) {
            known = tables.values().stream()
                    .flatMap(other -> other.reinterpret(source, monitor).stream())
                    .findFirst()
                    .orElseGet(() -> opener.apply(source, monitor));
            tables.put(source, known);
        }
        return known;
    }

    /** A table, if it has been opened. */
    public Optional<Table> opened(Source source) {
        return Optional.ofNullable(tables.get(source));
    }

    void replace(Source old, String location) {
        replaced.put(location, old);
    }

    /** The file whose place a source took, if it can still be read. */
    Optional<Table> earlier(Source source, IProgressMonitor monitor) {
        try {
            return Optional.ofNullable(replaced.get(source.location()))
                    .filter(Source::isFile)
                    .map(old -> open(old, monitor));
        } catch (DataException | UsageException e) {
            return Optional.empty();
        }
    }

    /** Returns the tables opened so far, for the caller to close. The next card opens its table afresh. */
    public List<Table> forget() {
        List<Table> opened = List.copyOf(tables.values());
        tables.clear();
        return opened;
    }
}
