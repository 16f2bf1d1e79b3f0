package org.chartwright.data.clean.internal.mending;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.chartwright.data.Column;
import org.chartwright.data.Formats;
import org.chartwright.data.clean.internal.cells.Tally;
import org.chartwright.data.clean.internal.columns.Categories;
import org.chartwright.data.clean.internal.columns.Converted;
import org.chartwright.data.clean.internal.columns.DateConversion;
import org.chartwright.data.clean.internal.columns.NumberConversion;
import org.chartwright.data.clean.internal.columns.TextColumn;
import org.chartwright.data.clean.internal.loading.Loading;
import org.chartwright.data.clean.internal.loading.Staged;
import org.chartwright.data.sql.engine.Relation;

/** Gives each staged text column its type, and follows the rules for what takes several columns or rows to see. */
public final class ColumnCleaning {
    /** Before the columns have their names. */
    private static final List<Rule> ON_COLUMNS = List.of(new RepeatedColumns());

    /** Before they have their types. */
    private static final List<Rule> ON_TEXT = List.of(new MixedPeriods(), new WeekCodes(), new Bounds());

    private static final List<Rule> ON_VALUES = List.of(
            new Totals(),
            new Placeholders(),
            new FillDown(),
            new FirstLines(),
            new EpochTimes(),
            new DecimalYears(),
            new TimeAxes(),
            new RunningBalances(),
            new FileOrder());

    private final Loading loading;
    private final Draft draft;

    public ColumnCleaning(Loading loading, Staged staged) {
        this.loading = loading;
        draft = new Draft(loading, staged);
    }

    public List<Converted> run() {
        follow(ON_COLUMNS);
        List<String> names = Relation.distinctNames(
                draft.columns.stream().map(Converted::name).toList(), loading.notes::add);
        IntStream.range(0, names.size())
                .forEach(i -> draft.columns.set(i, draft.columns.get(i).named(names.get(i))));
        draft.survey();
        follow(ON_TEXT);
        convert();
        follow(ON_VALUES);
        return draft.columns;
    }

    private void follow(List<Rule> rules) {
        rules.stream()
                .filter(rule -> loading.choices.allows(rule.step()))
                .forEach(rule -> rule.look(draft, mend -> {
                    mend.change().run();
                    loading.took(rule.step(), mend.note());
                }));
    }

    private void convert() {
        Function<TextColumn.Content, List<TextColumn>> holding = content -> draft.texts.values().stream()
                .filter(text -> text.content == content)
                .toList();
        NumberConversion numbers = new NumberConversion(
                loading.choices, loading.conventions, draft.staged(), holding.apply(TextColumn.Content.NUMBERS));
        DateConversion dates = new DateConversion(
                loading.choices, loading.conventions, draft.staged(), holding.apply(TextColumn.Content.DATES));
        draft.columns.replaceAll(column -> {
            TextColumn text = draft.texts.get(column.name());
            return text == null
                    ? column
                    : switch (text.content) {
                        case WORDS -> words(text);
                        case NUMBERS -> numbers.convert(text);
                        case DATES -> dates.convert(text);
                        case DURATIONS -> text.spans.asDuration(text, loading.choices.pairsAreMinutes());
                        case TIMES_OF_DAY -> text.spans.asClock(text);
                        case FISCAL_YEARS -> text.fiscalYears.convert(text);
                    };
        });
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
            column.note("read as codes, not numbers, because of "
                    + codes.get().example(draft.staged().lineWord()) + ". Use --type to change that.");
        } else if (read * 2 > column.values() && read < column.values()) {
            column.note("read as text, since only " + Formats.number(read) + " of "
                    + Formats.count(column.values(), "cell") + " are "
                    + (read == column.dates.read() ? "dates in one order" : "numbers")
                    + ". Use --type to read those and leave the rest missing.");
        }
    }
}
