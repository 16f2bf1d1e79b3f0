package org.chartwright.recommend;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Condition;
import org.chartwright.data.Formula;
import org.chartwright.data.TimeUnit;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What somebody wants to know of a table: a few fields, with the explained ones first. It says nothing of charts.
 * Immutable.
 */
public final class TableQuestion {
    private record Parts(
            List<String> explained,
            List<String> by,
            Optional<String> shape,
            Optional<TimeUnit> cycle,
            Optional<Aggregate> aggregate,
            List<Condition> filters,
            List<Formula> formulas) {}

    private final Parts parts;

    private TableQuestion(Parts parts) {
        this.parts = parts;
    }

    /**
     * How some fields go with others.
     *
     * @param explained none to count the rows; several to see them side by side
     * @param by first the cause or the axis, and then what splits it
     */
    public static TableQuestion of(List<String> explained, List<String> by) {
        return new TableQuestion(new Parts(
                List.copyOf(explained),
                List.copyOf(by),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                List.of(),
                List.of()));
    }

    /** The first field by the others. One that cannot be explained, such as a date, gives way to one that can. */
    public static TableQuestion of(List<String> fields) {
        return of(fields.stream().limit(1).toList(), fields.stream().skip(1).toList());
    }

    public List<String> explained() {
        return parts.explained;
    }

    public List<String> by() {
        return parts.by;
    }

    /** The explained fields, and then the others. */
    public List<String> fields() {
        return Stream.concat(explained().stream(), by().stream()).distinct().toList();
    }

    /** The shape of answer that it asks for; empty for whichever suits its fields. */
    public Optional<String> shape() {
        return parts.shape;
    }

    /** The cycle that its time is taken by, such as the weekday. */
    public Optional<TimeUnit> cycle() {
        return parts.cycle;
    }

    /** How rows are to become one number; empty for what suits the quantity. */
    public Optional<Aggregate> aggregate() {
        return parts.aggregate;
    }

    public List<Condition> filters() {
        return parts.filters;
    }

    /** Those of the derived fields that it names. */
    public List<Formula> formulas() {
        return parts.formulas;
    }

    public TableQuestion withShape(String id) {
        return new TableQuestion(
                new Parts(explained(), by(), Optional.of(id), cycle(), aggregate(), filters(), formulas()));
    }

    public TableQuestion withCycle(TimeUnit unit) {
        return new TableQuestion(
                new Parts(explained(), by(), shape(), Optional.of(unit), aggregate(), filters(), formulas()));
    }

    public TableQuestion withAggregate(Aggregate stated) {
        return new TableQuestion(
                new Parts(explained(), by(), shape(), cycle(), Optional.of(stated), filters(), formulas()));
    }

    public TableQuestion withFilters(List<Condition> conditions) {
        return new TableQuestion(
                new Parts(explained(), by(), shape(), cycle(), aggregate(), List.copyOf(conditions), formulas()));
    }

    public TableQuestion withFormulas(List<Formula> derived) {
        return new TableQuestion(
                new Parts(explained(), by(), shape(), cycle(), aggregate(), filters(), List.copyOf(derived)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TableQuestion question && parts.equals(question.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }

    @Override
    public String toString() {
        return explained() + " by " + by();
    }
}
