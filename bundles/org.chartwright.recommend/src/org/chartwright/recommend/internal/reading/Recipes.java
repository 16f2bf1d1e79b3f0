package org.chartwright.recommend.internal.reading;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Table;
import org.chartwright.data.model.DataModel;
import org.chartwright.data.words.Lexicon;
import org.chartwright.recommend.Reading;
import org.eclipse.core.runtime.IProgressMonitor;

/** What must be done to some of a table's columns before they are charted. */
public final class Recipes {
    private final Reading reading;
    private final List<Field> meters;
    private final List<MultiSelect> lists;
    private final Optional<Field> surveyWeight;

    Recipes(
            Reading reading,
            Function<String, Reading.Role> roles,
            Sample sample,
            Layout layout,
            List<Field> charted,
            IProgressMonitor monitor) {
        this.reading = reading;
        // The level of a count for each of several things, such as a toll, says something by itself.
        meters = charted.stream()
                .filter(field -> field.quantity().countsUp()
                        && layout.time().filter(layout.key()::contains).isPresent()
                        && !layout.key().contains(field)
                        && layout.key().size() <= (Lexicon.CUMULATIVE.within(field.heading()) ? 2 : 1))
                .toList();
        lists = MultiSelect.in(sample.table(), monitor);
        surveyWeight = sample.table().fields().stream()
                .filter(field -> roles.apply(field.name()) == Reading.Role.WEIGHT && !field.hidden())
                .findFirst();
    }

    /** Whether a field was derived without the user's asking. */
    public static boolean isAutomatic(Field field, Table table) {
        return field.formula()
                .filter(formula -> !table.source().formulas().contains(formula))
                .isPresent();
    }

    /** Whether it only counts up, so that its steps are what there is to see. */
    public boolean isMeter(Field field) {
        return meters.contains(field);
    }

    public List<MultiSelect> lists() {
        return lists;
    }

    /** What the rows are weighted by, for a value or else for a count. */
    public Optional<Field> weight(Optional<Field> value) {
        if (surveyWeight.isPresent()) {
            return surveyWeight;
        }
        List<Field> sizes = reading.fields().stream()
                .filter(field -> reading.shape().value() == Reading.Shape.COUNTS
                        ? reading.role(field.name()).value() == Reading.Role.COUNT
                        : reading.shape().value() == Reading.Shape.CROSS_TABLE
                                && field.type() == FieldType.QUANTITATIVE
                                && field.integral()
                                && field.min() >= 0
                                && (field.quantity().adds()
                                        || reading.role(field.name()).value() == Reading.Role.SIZE))
                .toList();
        // A smaller count beside a size may be a part of it, and is no rate.
        return sizes.stream()
                .filter(size -> sizes.size() == 1
                        && value.map(field -> field != size
                                        && !field.quantity().adds()
                                        && field.quantity().ratio().isEmpty())
                                .orElse(reading.shape().value() == Reading.Shape.COUNTS))
                .findFirst();
    }

    List<String> notes() {
        return Stream.of(
                        reading.table().fields().stream()
                                .filter(field -> isAutomatic(field, reading.table())
                                        && !DataModel.of(reading.table()).isRevenue(field, reading.table()))
                                .map(field -> "Derived " + field.formula().orElseThrow() + "."),
                        meters.stream()
                                .map(meter -> meter.name() + " only counts up, so over time its change is charted."),
                        lists.stream()
                                .map(list -> list.field().name()
                                        + " lists several answers in a cell, and each is counted by itself."),
                        surveyWeight.stream()
                                .map(weight -> "Counts and averages are weighted by " + weight.name() + "."))
                .flatMap(each -> each)
                .toList();
    }
}
