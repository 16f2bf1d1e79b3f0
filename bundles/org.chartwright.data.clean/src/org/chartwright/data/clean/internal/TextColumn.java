package org.chartwright.data.clean.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.chartwright.data.Column;
import org.chartwright.data.FieldType;

/** A staged column of text, surveyed over all its distinct values. */
final class TextColumn {
    /** Past this many distinct values, a column of words is only trimmed. */
    static final int MAX_WORDS = 20_000;

    private static final Pattern BAND = Pattern.compile("[<>≤≥]=? ?\\d+|\\d+ ?(\\+|or more)|\\d+ ?[-–] ?\\d+");

    final String sql;
    final String name;
    final NumberSurvey numbers = new NumberSurvey();
    final DateSurvey dates;
    /** Its distinct values, up to one more than {@link #MAX_WORDS}. */
    final List<Cell> cells = new ArrayList<>();

    private final Loading loading;
    private final Staged staged;
    private final Optional<FieldType> wanted;
    private long values;
    private long words;
    private boolean bands;

    TextColumn(Loading loading, Staged staged, int index, String name) {
        this.loading = loading;
        this.staged = staged;
        this.name = name;
        sql = "c" + index;
        wanted = loading.source.override(name).type();
        dates = new DateSurvey(name, wanted.equals(Optional.of(FieldType.TEMPORAL)));
        forEach(this::survey);
    }

    /** Visits the distinct values for as long as the visitor returns true. */
    void forEach(Predicate<Cell> visitor) {
        loading.engine.database().stream(
                "SELECT " + sql + ", count(*), min(" + staged.line() + ") FROM raw WHERE " + sql
                        + " IS NOT NULL GROUP BY 1",
                row -> {
                    String raw = row.getString(1);
                    return visitor.test(new Cell(raw, Cells.tidy(raw), row.getLong(2), row.getLong(3)));
                },
                loading.monitor);
    }

    private boolean survey(Cell cell) {
        if (cells.size() <= MAX_WORDS) {
            cells.add(cell);
        }
        if (loading.choices.isMissing(cell.text()) || Totals.isLabel(cell.text())) {
            return true;
        }
        values += cell.count();
        boolean number = numbers.add(cell);
        // Once a number has failed as a date, the column is not one of dates that look like numbers.
        boolean date =
                (!number || dates.read() + cell.count() >= numbers.read() || dates.isCertain()) && dates.add(cell);
        if (!number && !date) {
            words++;
            bands |= BAND.matcher(cell.text()).matches();
        }
        return cells.size() <= MAX_WORDS || words < MAX_WORDS / 2 || wanted.isPresent();
    }

    /** How many cells hold something other than a word for "missing". */
    long values() {
        return values;
    }

    Column.Kind kind() {
        if (wanted.isPresent()) {
            return switch (wanted.get()) {
                case QUANTITATIVE -> numbers.read() > 0 ? Column.Kind.NUMBER : Column.Kind.TEXT;
                case TEMPORAL ->
                    dates.read() > 0 ? Column.Kind.TIME : numbers.read() > 0 ? Column.Kind.NUMBER : Column.Kind.TEXT;
                default ->
                    values > 0
                                    && numbers.read() == values
                                    && numbers.codes().isEmpty()
                                    && numbers.units().isEmpty()
                            ? Column.Kind.NUMBER
                            : values > 0 && dates.read() == values && dates.isCertain()
                                    ? Column.Kind.TIME
                                    : Column.Kind.TEXT;
            };
        }
        if (dates.isCertain() ? mostly(dates.read()) : dates.read() == values && dates.isLikely()) {
            return Column.Kind.TIME;
        }
        boolean banded = bands && cells.size() <= 30;
        return mostly(numbers.read()) && numbers.codes().isEmpty() && !banded ? Column.Kind.NUMBER : Column.Kind.TEXT;
    }

    /** Nine in ten, or in a short column all but one or two. */
    private boolean mostly(long read) {
        return read > 0 && (read >= 0.9 * values || values - read <= 2 && read >= 3 * (values - read));
    }
}
