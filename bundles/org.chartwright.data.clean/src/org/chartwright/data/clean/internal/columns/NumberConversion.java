package org.chartwright.data.clean.internal.columns;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.core.Ids;
import org.chartwright.data.Column;
import org.chartwright.data.Formats;
import org.chartwright.data.Notation;
import org.chartwright.data.clean.internal.cells.NumberReader;
import org.chartwright.data.clean.internal.cells.Tally;
import org.chartwright.data.clean.internal.loading.Choices;
import org.chartwright.data.clean.internal.loading.Staged;
import org.chartwright.data.model.CleaningStep;
import org.chartwright.data.sql.engine.Conventions;

/** Turns a column of text into numbers, by one decimal mark for the file where its cells leave that open. */
public final class NumberConversion {
    /** A number this many times beyond all the others was more likely meant with the other mark. */
    private static final double FAR = 50;

    private final Choices choices;
    private final Conventions conventions;
    private final Staged staged;
    private final Set<NumberReader.Mark> elsewhere;
    private boolean warnedOfMarks;

    /** A conversion for a file whose columns of numbers are these. */
    public NumberConversion(Choices choices, Conventions conventions, Staged staged, List<TextColumn> columns) {
        this.conventions = conventions;
        this.choices = choices;
        this.staged = staged;
        elsewhere = columns.stream()
                .flatMap(other -> other.numbers.proven().stream())
                .collect(Collectors.toSet());
        Stream.concat(elsewhere.stream(), Stream.of(NumberReader.Mark.POINT).filter(any -> staged.pointProven()))
                .findFirst()
                .ifPresent(mark -> conventions.proven().put("decimal", Ids.of(mark)));
    }

    public Converted convert(TextColumn column) {
        NumberSurvey survey = column.numbers;
        Optional<NumberReader.Mark> known = choices.decimal().or(survey::proven);
        NumberReader.Mark mark = known.orElseGet(() -> elsewhere.size() == 1
                ? elsewhere.iterator().next()
                : staged.separator().isEmpty() || staged.pointProven()
                        ? NumberReader.Mark.POINT
                        : survey.likelier(staged.continental()));
        NumberReader.Mark other = mark == NumberReader.Mark.POINT ? NumberReader.Mark.COMMA : NumberReader.Mark.POINT;
        boolean mixed = survey.mixesMarks() && choices.decimal().isEmpty();
        if (mixed) {
            column.note("some cells have a decimal point and some a decimal comma. Each was read by its own mark"
                    + (survey.ambiguous().count() == 0
                            ? "."
                            : ", and one such as " + survey.ambiguous().example(staged.lineWord())
                                    + " by the mark that puts it nearest to the others."));
        } else if (survey.ambiguous().count() > 0 && choices.decimal().isEmpty()) {
            conventions.assumed().put("decimal", Ids.of(mark));
            warnOfMarks(column, known.isPresent(), mark, other);
        }
        warnOfUnits(column);
        survey.with(NumberReader.Suffix.SIDE)
                .ifPresent(cells -> column.took(
                        CleaningStep.SUFFIXES,
                        "credits and debits, such as " + cells.example(staged.lineWord())
                                + ", were read as plus and minus."));
        survey.with(NumberReader.Suffix.FLAG)
                .ifPresent(cells -> column.took(
                        CleaningStep.SUFFIXES,
                        "the flags of " + Formats.count(cells.count(), "number") + ", such as "
                                + cells.example(staged.lineWord()) + ", were set aside."));
        survey.with(NumberReader.Suffix.SCALE)
                .ifPresent(cells -> column.took(
                        CleaningStep.SUFFIXES,
                        "letters such as that of " + cells.example(staged.lineWord())
                                + " were read as thousands, millions or billions."));
        String unit = survey.units().size() == 1 ? survey.units().get(0) : "";
        return column.convert(
                new Column(
                        column.name,
                        Column.Kind.NUMBER,
                        unit,
                        unit.matches("min|h") ? Notation.DURATION : Notation.PLAIN,
                        List.of()),
                "number",
                cell -> (cell.typed()
                                ? Stream.of(NumberReader.Mark.POINT)
                                : mixed ? Stream.of(mark, other) : Stream.of(mark))
                        .filter(any -> column.isReadable(cell))
                        .flatMap(used -> NumberReader.read(cell.text(), used).stream())
                        .min(Comparator.comparingDouble(quantity -> survey.remoteness(quantity.value())))
                        .map(quantity -> quantity.value() + "")
                        .map(value -> cell.typed()
                                        && survey.hasTypedShares()
                                        && !cell.text().endsWith("%")
                                ? new BigDecimal(value).movePointRight(2).toString()
                                : value));
    }

    private void warnOfMarks(TextColumn column, boolean proven, NumberReader.Mark mark, NumberReader.Mark other) {
        Tally ambiguous = column.numbers.ambiguous();
        boolean comma = ambiguous.text().contains(",");
        ToDoubleFunction<NumberReader.Mark> remoteness = used -> column.numbers.remoteness(
                NumberReader.read(ambiguous.text(), used).orElseThrow().value());
        boolean odd = remoteness.applyAsDouble(mark) > FAR * remoteness.applyAsDouble(other);
        if (proven ? odd : !warnedOfMarks && (staged.separator().isPresent() || comma)) {
            warnedOfMarks |= !proven;
            column.note(ambiguous.example(staged.lineWord()) + " can be read in two ways. Here and in like columns the "
                    + (comma ? "comma" : "point") + " was taken "
                    + (comma == (mark == NumberReader.Mark.COMMA) ? "for the decimal mark" : "to group thousands")
                    + "; use --decimal " + Ids.of(other) + " if that is wrong.");
        }
    }

    private static void warnOfUnits(TextColumn column) {
        NumberSurvey survey = column.numbers;
        if (survey.units().size() > 1) {
            column.note("its cells have different units (" + String.join(", ", survey.units())
                    + "). The numbers were taken as they stand, without converting.");
        } else if (survey.lacksSomeUnits() && survey.units().contains("%")) {
            column.note("only some cells have a percent sign. "
                    + (survey.hasTypedShares()
                            ? "As in the spreadsheet, 0.5 is 50%."
                            : "The numbers were taken as they stand, so 0.5 is not 50%."));
        }
    }
}
