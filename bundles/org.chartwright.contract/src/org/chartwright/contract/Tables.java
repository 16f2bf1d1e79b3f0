package org.chartwright.contract;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.chartwright.data.FieldOverride;
import org.chartwright.data.FieldType;
import org.chartwright.data.Importers;
import org.chartwright.data.Source;
import org.chartwright.data.Table;
import org.chartwright.data.clean.Sheets;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;

/** Makes tables for tests, through the same cleaning and typing as a file gets. */
public final class Tables {
    private Tables() {}

    /**
     * A table of generated rows. Close it after use.
     *
     * @param types for the columns whose type should not be inferred
     * @param row the cells of the row at an index; an empty text is a missing value
     */
    public static Table of(List<String> names, Map<String, FieldType> types, int rows, IntFunction<List<?>> row) {
        try {
            Path placeholder = Files.createTempFile("table", ".test");
            try {
                Map<String, FieldOverride> overrides = new HashMap<>();
                types.forEach((name, type) -> overrides.put(name, FieldOverride.NONE.withType(type)));
                Source source = new Source(placeholder.toString(), Map.of(), overrides, List.of());
                IProgressMonitor monitor = new NullProgressMonitor();
                return Importers.describe(
                        Sheets.load(
                                source,
                                (file, sink) -> {
                                    sink.header(names);
                                    IntStream.range(0, rows)
                                            .forEach(i -> sink.add(
                                                    i + 1L,
                                                    row.apply(i).stream()
                                                            .map(String::valueOf)
                                                            .toList()));
                                },
                                monitor),
                        source,
                        monitor);
            } finally {
                Files.delete(placeholder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
