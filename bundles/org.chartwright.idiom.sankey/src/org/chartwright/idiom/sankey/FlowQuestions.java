package org.chartwright.idiom.sankey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Column;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Quantity;
import org.chartwright.recommend.QuestionSource;
import org.chartwright.recommend.Reading;
import org.chartwright.recommend.TableQuestion;
import org.eclipse.core.runtime.IProgressMonitor;

/** Asks how the leading amount, or else the rows, flow along columns that lead one to the next. */
public final class FlowQuestions implements QuestionSource {
    private static final int MOST_STAGES = 5;
    private static final int MOST_COLUMNS = 40;

    @Override
    public List<TableQuestion> ask(Reading reading, List<Field> picked, IProgressMonitor monitor) {
        List<String> columns = reading.table().fields().stream()
                .filter(field -> field.kind() == Column.Kind.TEXT && field.type() != FieldType.TEXT && !field.hidden())
                .limit(MOST_COLUMNS)
                .map(Field::name)
                .toList();
        Optional<List<String>> longest = columns.stream()
                .map(first -> chain(first, columns))
                .filter(stages -> stages.size() > 1)
                .max(Comparator.comparingInt(List::size));
        if (longest.isEmpty()) {
            return List.of();
        }
        List<Field> numbers = Stream.concat(
                        picked.stream(), Stream.concat(reading.fields().stream(), reading.table().fields().stream()))
                .filter(field -> field.type() == FieldType.QUANTITATIVE && field.min() >= 0 && !field.hidden())
                .distinct()
                .toList();
        // The one number of a list of links is what flows, whatever it is called.
        boolean listed = numbers.size() == 1
                && reading.table().fields().size() == longest.get().size() + 1;
        List<String> amount = numbers.stream()
                .filter(field ->
                        listed && FlowNames.mayFlow(field) || field.quantity().kind() == Quantity.Kind.AMOUNT)
                .map(Field::name)
                .limit(1)
                .toList();
        return List.of(TableQuestion.of(amount, longest.get())
                .withShape("flow")
                .withAggregate(
                        amount.stream()
                                        .allMatch(name -> reading.table()
                                                .field(name)
                                                .quantity()
                                                .adds())
                                ? Aggregate.SUM
                                : Aggregate.MEAN));
    }

    private static List<String> chain(String first, List<String> columns) {
        List<String> stages = new ArrayList<>(List.of(first));
        for (int i = 0; i < Math.min(stages.size(), MOST_STAGES - 1); i++) {
            String last = stages.get(i);
            columns.stream()
                    .filter(next -> !stages.contains(next) && FlowNames.leadsTo(last, next))
                    .findFirst()
                    .ifPresent(stages::add);
        }
        return stages;
    }
}
