package org.chartwright.data.clean.internal.mending;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.chartwright.data.Column;
import org.chartwright.data.FieldType;
import org.chartwright.data.Row;
import org.chartwright.data.clean.internal.cells.Cell;
import org.chartwright.data.clean.internal.cells.Cells;
import org.chartwright.data.clean.internal.columns.Converted;
import org.chartwright.data.clean.internal.columns.TextColumn;
import org.chartwright.data.clean.internal.loading.Loading;
import org.chartwright.data.clean.internal.loading.Staged;

/** The table "raw" while it is cleaned. */
final class Draft {
    final Loading loading;
    final List<Converted> columns = new ArrayList<>();

    /** The columns that came as text, by name. */
    final Map<String, TextColumn> texts = new LinkedHashMap<>();

    /** The names of the columns that labelled totals. */
    final Set<String> totalled = new HashSet<>();

    private Staged staged;
    private int added;

    Draft(Loading loading, Staged staged) {
        this.loading = loading;
        this.staged = staged;
        IntStream.range(0, staged.columns().size())
                .forEach(i -> columns.add(new Converted(staged.columns().get(i), "c" + i)
                        .named(Cells.tidy(staged.columns().get(i).name()))));
    }

    Staged staged() {
        return staged;
    }

    /** SQL for where a row is in the file. */
    String line() {
        return "(" + staged.line() + ")";
    }

    Row row(String sql) {
        return loading.rows(sql).get(0);
    }

    /** Looks at the cells of each column of text, anew. */
    void survey() {
        texts.clear();
        columns.stream()
                .filter(column -> column.column().kind() == Column.Kind.TEXT)
                .forEach(this::survey);
    }

    private void survey(Converted column) {
        texts.put(column.name(), new TextColumn(loading, staged, column.sql(), column.name()));
    }

    /** Puts numbers in plain form in the place of some cells of a column that has no type yet. */
    void rewrite(TextColumn column, Map<String, String> numbers) {
        loading.engine.createPairs(
                "pairs",
                pairs -> numbers.forEach((raw, number) -> pairs.accept(raw, Cell.TYPED + number)),
                loading.monitor);
        loading.execute("UPDATE raw SET " + column.sql + " = v FROM pairs WHERE " + column.sql + " = k");
        staged = new Staged(
                staged.columns(), staged.line(), staged.lineWord(), staged.separator(), staged.pointProven(), true);
        columns.stream().filter(own -> own.sql().equals(column.sql)).forEach(this::survey);
    }

    /** Stores the times that some SQL gives for each row. */
    Converted times(Column column, String sql) {
        String stored = "a" + added++;
        loading.execute("ALTER TABLE raw ADD COLUMN " + stored + " TIMESTAMP");
        loading.execute("UPDATE raw SET " + stored + " = " + sql);
        return new Converted(column, stored);
    }

    /** Makes a column one of times. */
    void replaceByTimes(Converted column, String sql) {
        columns.set(columns.indexOf(column), times(new Column(column.name(), Column.Kind.TIME, ""), sql));
        texts.remove(column.name());
    }

    /** Whether the user has left a column's type open, or has asked for this one. */
    boolean mayBe(Converted column, FieldType type) {
        return hasType(column, type, true);
    }

    /** Whether a column of numbers stands for times: as the user says, or else as its name does. */
    boolean countsTime(Converted column, boolean named) {
        return column.is(Column.Kind.NUMBER) && hasType(column, FieldType.TEMPORAL, named);
    }

    private boolean hasType(Converted column, FieldType type, boolean unlessSaid) {
        return loading.source.override(column.name()).type().map(type::equals).orElse(unlessSaid);
    }
}
