package org.chartwright.data.clean.internal.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.chartwright.data.Column;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formats;
import org.chartwright.data.clean.internal.cells.Cell;
import org.chartwright.data.clean.internal.cells.Cells;
import org.chartwright.data.clean.internal.cells.CodeLists;
import org.chartwright.data.clean.internal.cells.NumberReader;
import org.chartwright.data.clean.internal.cells.Tally;
import org.chartwright.data.clean.internal.cells.Versions;
import org.chartwright.data.clean.internal.loading.Loading;
import org.chartwright.data.clean.internal.loading.Staged;
import org.chartwright.data.clean.internal.mending.Totals;
import org.chartwright.data.model.CleaningStep;
import org.chartwright.data.words.Lexicon;

/** A staged column of text, surveyed over all its distinct values. */
public final class TextColumn {
    /** Past this many distinct values, a column of words is only trimmed. */
    static final int MAX_WORDS = 20_000;

    private static final Pattern BAND = Pattern.compile("[<>≤≥]=? ?\\d+|\\d+ ?(\\+|or more)|\\d+ ?[-–] ?\\d+");
    private static final int MAX_BANDS = 30;

    /** What its cells hold. */
    public enum Content {
        WORDS,
        NUMBERS,
        DATES,
        DURATIONS,
        TIMES_OF_DAY,
        FISCAL_YEARS
    }

    public final String sql;
    public final String name;
    public final NumberSurvey numbers = new NumberSurvey();
    public final DateSurvey dates;
    public final SpanSurvey spans = new SpanSurvey();
    public final FiscalYears fiscalYears = new FiscalYears();

    /** Its distinct values, up to one more than {@link #MAX_WORDS}. */
    public final List<Cell> cells = new ArrayList<>();

    public final Content content;

    private final Loading loading;
    private final Staged staged;
    private final Optional<FieldType> wanted;
    private long values;
    private long words;
    private boolean bands;

    public TextColumn(Loading loading, Staged staged, String sql, String name) {
        this.loading = loading;
        this.staged = staged;
        this.name = name;
        this.sql = sql;
        wanted = loading.source.override(name).type();
        dates = new DateSurvey(
                name, wanted.equals(Optional.of(FieldType.TEMPORAL)), loading.choices.allows(CleaningStep.DAY_NUMBERS));
        forEach(this::survey);
        content = wanted.map(this::asked).orElseGet(this::guessed);
    }

    /** Visits the distinct values for as long as the visitor returns true. */
    private void forEach(Predicate<Cell> visitor) {
        loading.engine.database().stream(
                "SELECT " + sql + ", count(*), min(" + staged.line() + ") FROM raw WHERE " + sql
                        + " IS NOT NULL GROUP BY 1",
                row -> {
                    String raw = row.getString(1);
                    boolean typed = staged.marked() && raw.indexOf(Cell.TYPED) == 0;
                    return visitor.test(new Cell(raw, Cells.tidy(raw), row.getLong(2), row.getLong(3), typed));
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
        boolean number = isReadable(cell) && numbers.add(cell);
        // Once a number has failed as a date, the column is not one of dates that look like numbers.
        boolean date =
                (!number || dates.read() + cell.count() >= numbers.read() || dates.isCertain()) && dates.add(cell);
        boolean bare =
                number && Character.isDigit(cell.text().charAt(cell.text().length() - 1));
        boolean span = !bare && (fiscalYears.add(cell) || spans.add(cell));
        if (!number && !date && !span) {
            words++;
        }
        bands |= !number && !date && BAND.matcher(cell.text()).matches();
        return cells.size() <= MAX_WORDS || words < MAX_WORDS / 2 || wanted.isPresent();
    }

    /** Whether no step that is turned off would be needed to read it as a number. */
    boolean isReadable(Cell cell) {
        return loading.choices.allows(CleaningStep.SUFFIXES)
                || NumberReader.suffix(cell.text()).isEmpty();
    }

    /** How many cells hold something other than a word for "missing". */
    public long values() {
        return values;
    }

    /** Whether the user said what type it has. */
    public boolean isOverridden() {
        return wanted.isPresent();
    }

    String lineWord() {
        return staged.lineWord();
    }

    /** A category keeps the file's own text, unless numbers or dates say just the same or are needed for the order. */
    private Content asked(FieldType type) {
        if (type == FieldType.QUANTITATIVE) {
            return areSpans() ? Content.DURATIONS : numbers.read() > 0 ? Content.NUMBERS : Content.WORDS;
        }
        if (type == FieldType.TEMPORAL) {
            if (fiscalYears.read(name) > 0 && fiscalYears.read(name) >= dates.read()) {
                return Content.FISCAL_YEARS;
            }
            if (spans.read() > dates.read()) {
                return spans.fitsADay() ? Content.TIMES_OF_DAY : Content.WORDS;
            }
            return dates.read() > 0 ? Content.DATES : numbers.read() > 0 ? Content.NUMBERS : Content.WORDS;
        }
        boolean ordered = type == FieldType.ORDINAL;
        if (values > 0
                && numbers.read() == values
                && numbers.units().isEmpty()
                && numbers.codes().isEmpty()) {
            return numbers.isPlain() || ordered && !areVersions() ? Content.NUMBERS : Content.WORDS;
        }
        boolean dated = values > 0 && dates.read() == values && dates.isCertain() && fiscalYears.read(name) < values;
        return dated && (ordered || cells.stream().allMatch(cell -> cell.text().matches("\\d{4}-\\d\\d-\\d\\d.*|\\D*")))
                ? Content.DATES
                : Content.WORDS;
    }

    private Content guessed() {
        if (mostly(fiscalYears.read(name)) && fiscalYears.read(name) >= dates.read()) {
            return Content.FISCAL_YEARS;
        }
        if (areVersions() || areLists()) {
            return Content.WORDS;
        }
        if (dates.isCertain() ? mostly(dates.read()) : dates.read() == values && dates.isLikely()) {
            return Content.DATES;
        }
        if (areSpans() && mostly(spans.read())) {
            return spans.isClock(name) ? Content.TIMES_OF_DAY : Content.DURATIONS;
        }
        boolean banded = bands && cells.size() <= MAX_BANDS;
        boolean coded = numbers.areNames()
                || numbers.codes().or(() -> numbers.letteredCodes(name)).isPresent()
                || numbers.read() < values && (Lexicon.IDENTIFIER.ends(name) || Lexicon.THING.is(name));
        return mostly(numbers.read()) && !coded && !banded ? Content.NUMBERS : Content.WORDS;
    }

    /** "45 min" is a number with a unit, but beside "2 h" it is a duration. */
    private boolean areSpans() {
        return spans.read() > numbers.read()
                || spans.read() == numbers.read()
                        && (numbers.units().size() > 1
                                || numbers.with(NumberReader.Suffix.FLAG).isPresent());
    }

    public boolean areLists() {
        return loading.choices.decimal().isEmpty()
                && cells.stream().noneMatch(Cell::typed)
                && CodeLists.areLikely(name, cells.stream().map(Cell::text).toList(), staged.continental());
    }

    public boolean areVersions() {
        return numbers.read() > 0
                && Versions.areLikely(name, cells.stream().map(Cell::text).toList());
    }

    /** Nine in ten, or in a short column all but one or two. */
    private boolean mostly(long read) {
        return read > 0 && (read >= 0.9 * values || values - read <= 2 && read >= 3 * (values - read));
    }

    /**
     * Adds a typed column beside the text.
     *
     * @param reader gives a cell's number or ISO 8601 time
     */
    Converted convert(Column column, String noun, Function<Cell, Optional<String>> reader) {
        Tally missing = new Tally();
        Tally unread = new Tally();
        loading.engine.createPairs(
                "pairs",
                pairs -> forEach(cell -> {
                    if (loading.choices.isMissing(cell.text())) {
                        missing.add(cell.line(), cell.text(), cell.text().isEmpty() ? 0 : cell.count());
                    } else if (!loading.choices.allows(CleaningStep.TOTALS) || !Totals.isSureLabel(cell.text())) {
                        reader.apply(cell)
                                .ifPresentOrElse(value -> pairs.accept(cell.raw(), value), () -> unread.add(cell));
                    }
                    return true;
                }),
                loading.monitor);
        String typed = "t" + sql;
        String type = column.kind() == Column.Kind.TIME ? "TIMESTAMP" : "DOUBLE";
        loading.execute("ALTER TABLE raw ADD COLUMN " + typed + " " + type);
        loading.execute("UPDATE raw SET " + typed + " = CAST(v AS " + type + ") FROM pairs WHERE " + sql + " = k");
        missing.ifAny(() -> took(
                CleaningStep.MISSING_WORDS,
                Formats.count(missing.count(), "cell") + " such as " + missing.example(lineWord())
                        + " counted as missing."));
        unread.ifAny(() -> note(Formats.count(unread.count(), "cell") + " could not be read as a " + noun
                + " and counted as missing, such as " + unread.example(lineWord()) + "."));
        return new Converted(column, typed);
    }

    public void took(CleaningStep step, String text) {
        loading.took(step, name + ": " + text);
    }

    public void note(String text) {
        loading.notes.add(name + ": " + text);
    }
}
