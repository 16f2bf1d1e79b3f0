package org.chartwright.data.clean.internal;

import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chartwright.core.Ids;
import org.chartwright.data.Column;
import org.chartwright.data.Formats;
import org.chartwright.data.sql.engine.Relation;

/** Gives each staged text column its type, and takes out the total rows. */
final class ColumnCleaning {
    private final Loading loading;
    private final Staged staged;
    private final List<TextColumn> surveyed = new ArrayList<>();
    private boolean warnedOfMarks;

    ColumnCleaning(Loading loading, Staged staged) {
        this.loading = loading;
        this.staged = staged;
    }

    Relation run() {
        List<String> names = Relation.distinctNames(
                staged.columns().stream()
                        .map(column -> Cells.tidy(column.name()))
                        .toList(),
                loading.notes::add);
        Map<Integer, TextColumn> texts = new TreeMap<>();
        for (int i = 0; i < names.size(); i++) {
            if (staged.columns().get(i).kind() == Column.Kind.TEXT) {
                texts.put(i, new TextColumn(loading, staged, i, names.get(i)));
            }
        }
        surveyed.addAll(texts.values());
        List<Column> columns = new ArrayList<>();
        List<String> stored = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            TextColumn text = texts.get(i);
            Column.Kind kind = text == null ? staged.columns().get(i).kind() : text.kind();
            String unit = text != null
                            && kind == Column.Kind.NUMBER
                            && text.numbers.units().size() == 1
                    ? text.numbers.units().get(0)
                    : "";
            columns.add(new Column(names.get(i), kind, unit));
            stored.add(
                    text == null
                            ? "c" + i
                            : kind == Column.Kind.TEXT
                                    ? words(text)
                                    : kind == Column.Kind.NUMBER ? numbers(text) : dates(text));
        }
        if (!loading.choices.keepTotals()) {
            Totals totals = new Totals(
                    loading,
                    staged,
                    IntStream.range(0, names.size())
                            .filter(i -> columns.get(i).kind() == Column.Kind.NUMBER)
                            .mapToObj(stored::get)
                            .toList());
            surveyed.forEach(totals::remove);
        }
        Gaps gaps = new Gaps(loading, staged);
        gaps.clearPlaceholders(columns, stored);
        if (!surveyed.isEmpty()
                && texts.get(0) == surveyed.get(0)
                && columns.get(0).kind() == Column.Kind.TEXT
                && columns.size() > 2) {
            gaps.fillDown(surveyed.get(0));
        }
        String selected = IntStream.range(0, names.size())
                .mapToObj(i -> stored.get(i) + " AS c" + i)
                .collect(Collectors.joining(", "));
        return new Relation("(SELECT " + selected + " FROM raw)", columns);
    }

    private String words(TextColumn column) {
        column.numbers
                .codes()
                .filter(codes -> column.numbers.read() == column.values())
                .ifPresentOrElse(
                        codes -> note(
                                column,
                                "read as codes, not numbers, because of " + codes.example(staged.lineWord())
                                        + ". Use --type to change that."),
                        () -> {
                            long read = Math.max(column.numbers.read(), column.dates.read());
                            if (read * 2 > column.values()
                                    && read < column.values()
                                    && loading.source
                                            .override(column.name)
                                            .type()
                                            .isEmpty()) {
                                note(
                                        column,
                                        "read as text, since only " + Formats.number(read) + " of "
                                                + Formats.count(column.values(), "cell") + " are "
                                                + (read == column.dates.read() ? "dates in one order" : "numbers")
                                                + ". Use --type to read those and leave the rest missing.");
                            }
                        });
        new Categories(loading, staged, column).clean();
        return column.sql;
    }

    private String numbers(TextColumn column) {
        NumberSurvey survey = column.numbers;
        // Other columns of one file follow the same custom.
        Set<NumberReader.Mark> elsewhere = surveyed.stream()
                .filter(other -> other.kind() == Column.Kind.NUMBER)
                .flatMap(other -> other.numbers.proven().stream())
                .collect(Collectors.toSet());
        Optional<NumberReader.Mark> known = loading.choices.decimal().or(survey::proven);
        NumberReader.Mark mark = known.orElseGet(() -> elsewhere.size() == 1
                ? elsewhere.iterator().next()
                : staged.separator().isEmpty() || staged.pointProven()
                        ? NumberReader.Mark.POINT
                        : survey.likelier(staged.continental()));
        NumberReader.Mark other = mark == NumberReader.Mark.POINT ? NumberReader.Mark.COMMA : NumberReader.Mark.POINT;
        if (known.isEmpty()
                && !warnedOfMarks
                && survey.ambiguous().count() > 0
                && (staged.separator().isPresent()
                        || survey.ambiguous().example("").contains(","))) {
            warnedOfMarks = true;
            String example = survey.ambiguous().example(staged.lineWord());
            boolean comma = example.contains(",");
            note(
                    column,
                    example + " can be read in two ways. Here and in like columns the " + (comma ? "comma" : "point")
                            + " was taken "
                            + (comma == (mark == NumberReader.Mark.COMMA)
                                    ? "for the decimal mark"
                                    : "to group thousands")
                            + "; use --decimal " + Ids.of(other) + " if that is wrong.");
        }
        boolean mixed = survey.mixesMarks() && loading.choices.decimal().isEmpty();
        if (mixed) {
            note(column, "some cells have a decimal point and some a decimal comma. Each was read by its own mark.");
        }
        if (survey.units().size() > 1) {
            note(
                    column,
                    "its cells have different units (" + String.join(", ", survey.units())
                            + "). The numbers were taken as they stand, without converting.");
        } else if (survey.lacksSomeUnits() && survey.units().contains("%")) {
            note(
                    column,
                    "only some cells have a percent sign. The numbers were taken as they stand, so 0.5 is not 50%.");
        }
        return convert(
                column,
                "number",
                "CAST(v AS DOUBLE)",
                "DOUBLE",
                text -> NumberReader.read(text, mark)
                        .or(() -> mixed ? NumberReader.read(text, other) : Optional.empty())
                        .map(quantity -> String.valueOf(quantity.value())));
    }

    private String dates(TextColumn column) {
        DateSurvey survey = column.dates;
        List<DateReader.Order> best = survey.best();
        Optional<DateReader.Order> elsewhere = surveyed.stream()
                .filter(other ->
                        other.kind() == Column.Kind.TIME && other.dates.best().size() == 1)
                .map(other -> other.dates.best().get(0))
                .filter(best::contains)
                .findFirst();
        DateReader.Order order =
                loading.choices.dateOrder().or(() -> elsewhere).orElseGet(() -> survey.likelier(staged.continental()));
        boolean doubtful = best.size() > 1
                || survey.shortYears().count() > 0 && survey.ambiguous().count() >= survey.read();
        if (doubtful && loading.choices.dateOrder().isEmpty()) {
            String alternative = Ids.of(best.stream()
                    .filter(other -> other != order)
                    .findFirst()
                    .orElse(order == DateReader.Order.YMD ? DateReader.Order.DMY : DateReader.Order.YMD));
            String first = order == DateReader.Order.DMY ? "day" : order == DateReader.Order.MDY ? "month" : "year";
            survey.ambiguous()
                    .ifAny(() -> note(
                            column,
                            "the order of day and month cannot be told from dates such as "
                                    + survey.ambiguous().example(staged.lineWord()) + ". Assumed " + first
                                    + " first; use --date-order " + alternative + " to change that."));
        }
        survey.shortYears()
                .ifAny(() -> note(
                        column,
                        "two-digit years, such as " + survey.shortYears().example(staged.lineWord())
                                + ", were read as 1950 to 2049."));
        survey.serials()
                .ifAny(
                        () -> note(
                                column,
                                "numbers such as " + survey.serials().example(staged.lineWord())
                                        + " were read as a spreadsheet's days since 1900. Use --type to keep them as numbers."));
        if (survey.lacksYears() && order.compareTo(DateReader.Order.YMD) < 0) {
            note(column, "dates without a year were placed in " + DateReader.NO_YEAR + ".");
        }
        boolean toUtc = survey.offsets().size() > 1;
        if (toUtc) {
            note(column, "its times have different offsets from UTC, so all were converted to UTC.");
        } else if (!survey.offsets().isEmpty() && !survey.offsets().contains(0)) {
            note(
                    column,
                    "its times are shown on their own clock, UTC"
                            + ZoneOffset.ofTotalSeconds(
                                    survey.offsets().iterator().next()) + ".");
        }
        return convert(
                column,
                "date",
                "CAST(v AS TIMESTAMP)",
                "TIMESTAMP",
                text -> DateReader.split(text)
                        .filter(written -> written.readings().containsKey(order)
                                && (survey.lacksYears() || written.form() != DateReader.Form.YEARLESS))
                        .map(written -> DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(written.readings()
                                .get(order)
                                .minusSeconds(toUtc ? written.offset().orElse(0) : 0))));
    }

    /** Adds a typed column beside the text, and returns its name. */
    private String convert(
            TextColumn column, String noun, String cast, String type, Function<String, Optional<String>> reader) {
        Tally missing = new Tally();
        Tally unread = new Tally();
        loading.engine.createPairs(
                "pairs",
                pairs -> column.forEach(cell -> {
                    if (loading.choices.isMissing(cell.text())) {
                        missing.add(cell.line(), cell.text(), cell.text().isEmpty() ? 0 : cell.count());
                    } else if (loading.choices.keepTotals() || !Totals.isSureLabel(cell.text())) {
                        reader.apply(cell.text())
                                .ifPresentOrElse(value -> pairs.accept(cell.raw(), value), () -> unread.add(cell));
                    }
                    return true;
                }),
                loading.monitor);
        String typed = "t" + column.sql;
        loading.execute("ALTER TABLE raw ADD COLUMN " + typed + " " + type);
        loading.execute("UPDATE raw SET " + typed + " = " + cast + " FROM pairs WHERE " + column.sql + " = k");
        missing.ifAny(() -> note(
                column,
                Formats.count(missing.count(), "cell") + " such as " + missing.example(staged.lineWord())
                        + " counted as missing."));
        unread.ifAny(() -> note(
                column,
                Formats.count(unread.count(), "cell") + " could not be read as a " + noun
                        + " and counted as missing, such as " + unread.example(staged.lineWord()) + "."));
        return typed;
    }

    private void note(TextColumn column, String text) {
        loading.notes.add(column.name + ": " + text);
    }
}
