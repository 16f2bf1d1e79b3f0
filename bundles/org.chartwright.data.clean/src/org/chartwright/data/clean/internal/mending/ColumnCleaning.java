package org.chartwright.data.clean.internal.mending;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.chartwright.data.Column;
import org.chartwright.data.Formats;
import org.chartwright.data.clean.internal.cells.Cells;
import org.chartwright.data.clean.internal.cells.Tally;
import org.chartwright.data.clean.internal.columns.Categories;
import org.chartwright.data.clean.internal.columns.Converted;
import org.chartwright.data.clean.internal.columns.DateConversion;
import org.chartwright.data.clean.internal.columns.NumberConversion;
import org.chartwright.data.clean.internal.columns.TextColumn;
import org.chartwright.data.clean.internal.loading.Loading;
import org.chartwright.data.clean.internal.loading.Staged;
import org.chartwright.data.sql.engine.Relation;

/** Gives each staged text column its type, then mends what takes several columns or rows to see. */
public final class ColumnCleaning {
    private final Loading loading;
    private final Staged staged;

    public ColumnCleaning(Loading loading, Staged staged) {
        this.loading = loading;
        this.staged = staged;
    }

    public List<Converted> run() {
        List<String> names = Relation.distinctNames(
                staged.columns().stream()
                        .map(column -> Cells.tidy(column.name()))
                        .toList(),
                loading.notes::add);
        Map<String, TextColumn> texts = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            if (staged.columns().get(i).kind() == Column.Kind.TEXT) {
                texts.put(names.get(i), new TextColumn(loading, staged, i, names.get(i)));
            }
        }
        List<Converted> columns = convert(names, texts);
        boolean totalled = false;
        if (!loading.choices.keepTotals()) {
            Totals totals = new Totals(
                    loading,
                    staged,
                    columns.stream()
                            .filter(column -> column.column().kind() == Column.Kind.NUMBER)
                            .map(Converted::sql)
                            .toList());
            for (TextColumn text : texts.values()) {
                totalled |= totals.remove(text) && text.name.equals(names.get(0));
            }
        }
        new Placeholders(loading, staged).clear(columns);
        TextColumn first = texts.get(names.get(0));
        if (first != null) {
            new FillDown(loading, staged, columns).fill(first, totalled);
        }
        return new TimeAxes(loading, columns, texts).complete();
    }

    private List<Converted> convert(List<String> names, Map<String, TextColumn> texts) {
        Function<TextColumn.Content, List<TextColumn>> holding = content ->
                texts.values().stream().filter(text -> text.content == content).toList();
        NumberConversion numbers = new NumberConversion(
                loading.choices, loading.conventions, staged, holding.apply(TextColumn.Content.NUMBERS));
        DateConversion dates = new DateConversion(
                loading.choices, loading.conventions, staged, holding.apply(TextColumn.Content.DATES));
        List<Converted> columns = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            TextColumn text = texts.get(names.get(i));
            Column given = staged.columns().get(i);
            columns.add(
                    text == null
                            ? new Converted(
                                    new Column(
                                            names.get(i), given.kind(), given.unit(), given.notation(), given.parts()),
                                    "c" + i)
                            : switch (text.content) {
                                case WORDS -> words(text);
                                case NUMBERS -> numbers.convert(text);
                                case DATES -> dates.convert(text);
                                case DURATIONS -> text.spans.asDuration(text, loading.choices.pairsAreMinutes());
                                case TIMES_OF_DAY -> text.spans.asClock(text);
                                case FISCAL_YEARS -> text.fiscalYears.convert(text);
                            });
        }
        return columns;
    }

    private Converted words(TextColumn column) {
        if (!column.isOverridden()) {
            explainWords(column);
        }
        new Categories(loading, column).clean();
        return new Converted(new Column(column.name, Column.Kind.TEXT, ""), column.sql);
    }

    /** Says why a column that looks like numbers or dates is not read as such. */
    private void explainWords(TextColumn column) {
        long read = Math.max(column.numbers.read(), column.dates.read());
        Optional<Tally> codes = column.numbers
                .codes()
                .filter(found -> column.numbers.read() == column.values())
                .or(() -> column.numbers.letteredCodes(column.name).filter(found -> read * 2 > column.values()));
        if (column.areVersions()) {
            column.note("read as versions, in which 1.10 comes after 1.9. Use --type to make them numbers.");
        } else if (column.areLists()) {
            column.note("read as lists of codes, in which 1,3 is 1 and 3. Use --decimal comma to make them numbers.");
        } else if (codes.isPresent()) {
            column.note("read as codes, not numbers, because of " + codes.get().example(staged.lineWord())
                    + ". Use --type to change that.");
        } else if (read * 2 > column.values() && read < column.values()) {
            column.note("read as text, since only " + Formats.number(read) + " of "
                    + Formats.count(column.values(), "cell") + " are "
                    + (read == column.dates.read() ? "dates in one order" : "numbers")
                    + ". Use --type to read those and leave the rest missing.");
        }
    }
}
