package org.chartwright.recommend.internal.answers;

import java.util.List;
import java.util.Optional;
import org.chartwright.chart.Encoding;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Column;
import org.chartwright.data.Field;
import org.chartwright.data.Fold;
import org.chartwright.data.Formula;
import org.chartwright.data.Names;
import org.chartwright.data.Table;
import org.chartwright.recommend.internal.reading.MultiSelect;

/** Frames the answers that each row may give or not, by a formula for each. */
final class ListedAnswers {
    private ListedAnswers() {}

    /** The share of the rows that list each answer, or else the mean of a measure among those. */
    static Framing of(MultiSelect list, Optional<Field> measure, Table table) {
        Field field = list.field();
        List<Formula> formulas = list.answers().stream()
                .map(answer -> {
                    String has = "has(" + Formula.reference(field.name()) + ", " + Formula.quoted(answer) + ", "
                            + Formula.quoted(list.separator()) + ")";
                    String name = measure.map(Field::label).orElse("Chose") + ": " + answer;
                    return measure.map(value -> new Formula(
                                    Names.free(name, table),
                                    "if(" + has + ", " + Formula.reference(value.name()) + ")"))
                            .orElse(new Formula(Names.free(name + " (%)", table), "100 * " + has));
                })
                .toList();
        Fold fold = new Fold(
                formulas.stream().map(Formula::name).toList(),
                Names.free(field.label().endsWith("?") ? "Answer" : "Listed " + field.phrase(), table),
                Names.free(
                        measure.map(value -> table.fields().stream()
                                                .anyMatch(own -> own.name().equals(value.label()))
                                        ? value.label() + " value"
                                        : value.label())
                                .orElse("Share of rows"),
                        table));
        return averaged(formulas, fold);
    }

    /** The share of the rows that give one answer, for each of some questions. */
    static Framing ofFlags(List<Field> questions, String answer, Table table) {
        List<Formula> formulas = questions.stream()
                .map(field -> new Formula(
                        Names.free(field.name() + " (%)", table),
                        "100 * (" + Formula.reference(field.name()) + " = "
                                + (field.kind() == Column.Kind.NUMBER ? answer : Formula.quoted(answer)) + ")"))
                .toList();
        return averaged(
                formulas,
                new Fold(
                        formulas.stream().map(Formula::name).toList(),
                        Names.free("Question", table),
                        Names.free(
                                "Share of "
                                        + (questions.get(0).kind() == Column.Kind.NUMBER ? "yes" : "“" + answer + "”"),
                                table)));
    }

    private static Framing averaged(List<Formula> formulas, Fold fold) {
        return Framing.of(
                Framing.Kind.GROUPED,
                List.of(Encoding.of(fold.key())),
                List.of(Encoding.of(fold.value()).withAggregate(Aggregate.MEAN)),
                Framing.ALL_ROWS.withFormulas(formulas).withFold(Optional.of(fold)));
    }
}
