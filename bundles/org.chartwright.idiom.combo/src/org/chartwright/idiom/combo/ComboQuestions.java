package org.chartwright.idiom.combo;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.recommend.QuestionSource;
import org.chartwright.recommend.Reading;
import org.chartwright.recommend.TableQuestion;
import org.eclipse.core.runtime.IProgressMonitor;

/** Asks for an amount against its plan, and in a short series of periods for the leading amount with a rate. */
public final class ComboQuestions implements QuestionSource {
    private static final int MOST_FIELDS = 12;
    private static final int MOST_PERIODS = 60;
    private static final int MOST_NAMES = 20;

    @Override
    public List<TableQuestion> ask(Reading reading, List<Field> picked, IProgressMonitor monitor) {
        List<Field> numbers = reading.table().fields().stream()
                .filter(field -> field.type() == FieldType.QUANTITATIVE
                        && !field.hidden()
                        && reading.role(field.name()).value().isMeasure())
                .sorted(Comparator.comparingDouble(field -> -reading.importance(field.name())))
                .limit(MOST_FIELDS)
                .toList();
        Optional<Field> axis = reading.time()
                .filter(reading.key()::contains)
                .or(() -> reading.key().stream().findFirst().filter(key -> key.distinct() <= MOST_NAMES));
        boolean series = axis.filter(time -> time.type() == FieldType.TEMPORAL
                        && reading.key().equals(List.of(time))
                        && time.distinct() <= MOST_PERIODS)
                .isPresent();
        return axis.stream()
                .flatMap(by -> Stream.concat(
                                first(numbers, Pairings::isPlanOf),
                                series ? first(numbers, Pairings::isRateOf) : Stream.empty())
                        .map(pair -> TableQuestion.of(pair, List.of(by.name())).withShape("measures")))
                .limit(1)
                .toList();
    }

    private static Stream<List<String>> first(List<Field> numbers, BiPredicate<Field, Field> goesWith) {
        return numbers.stream()
                .flatMap(amount -> numbers.stream()
                        .filter(other -> other != amount && goesWith.test(other, amount))
                        .map(other -> List.of(amount.name(), other.name())))
                .limit(1);
    }
}
