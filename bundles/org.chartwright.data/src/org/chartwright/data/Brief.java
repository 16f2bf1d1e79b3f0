package org.chartwright.data;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.Nullable;

/** What a table means, and what to ask of it. It holds no figure: those always come from the rows. Immutable. */
public final class Brief {
    public static final Brief NONE =
            new Brief(new Parts(Optional.empty(), Optional.empty(), Map.of(), List.of(), Map.of(), List.of()));

    /**
     * Something that the table's owner wants to know.
     *
     * @param fields the explained one first
     * @param cycle the cycle that its time is taken by, such as the weekday
     */
    public record Question(
            List<String> fields, List<Condition> where, Optional<Aggregate> aggregate, Optional<TimeUnit> cycle) {
        public Question {
            fields = List.copyOf(fields);
            where = List.copyOf(where);
        }

        @Override
        public String toString() {
            return fields.stream().findFirst().orElse("")
                    + (fields.size() > 1 ? " by " + Formats.list(fields.subList(1, fields.size())) : "")
                    + (where.isEmpty()
                            ? ""
                            : " where "
                                    + Formats.list(where.stream()
                                            .map(Condition::toString)
                                            .toList()));
        }
    }

    private record Parts(
            Optional<String> rows,
            Optional<String> target,
            Map<String, FieldOverride> fields,
            List<Formula> formulas,
            Map<Set<String>, Boolean> ties,
            List<Question> questions) {}

    private final Parts parts;

    private Brief(Parts parts) {
        this.parts = parts;
    }

    /** What the rows are, as a plural such as "employees". */
    public Optional<String> rows() {
        return parts.rows;
    }

    /** The field that the table is about; an empty text if it is about none. */
    public Optional<String> target() {
        return parts.target;
    }

    /** What is said of each field, by its name. */
    public Map<String, FieldOverride> fields() {
        return parts.fields;
    }

    /** The derived fields, each of which may name those before it. */
    public List<Formula> formulas() {
        return parts.formulas;
    }

    /** For some pairs of fields, whether they go together by construction. */
    public Map<Set<String>, Boolean> ties() {
        return parts.ties;
    }

    /** The most important first. */
    public List<Question> questions() {
        return parts.questions;
    }

    public FieldOverride field(String name) {
        return fields().getOrDefault(name, FieldOverride.NONE);
    }

    public Brief withRows(Optional<String> noun) {
        return new Brief(new Parts(noun, target(), fields(), formulas(), ties(), questions()));
    }

    public Brief withTarget(Optional<String> name) {
        return new Brief(new Parts(rows(), name, fields(), formulas(), ties(), questions()));
    }

    public Brief withFields(Map<String, FieldOverride> byName) {
        return new Brief(new Parts(rows(), target(), Map.copyOf(byName), formulas(), ties(), questions()));
    }

    public Brief withField(String name, UnaryOperator<FieldOverride> change) {
        Map<String, FieldOverride> changed = new HashMap<>(fields());
        changed.put(name, change.apply(field(name)));
        changed.remove(name, FieldOverride.NONE);
        return withFields(changed);
    }

    public Brief withFormulas(List<Formula> derived) {
        return new Brief(new Parts(rows(), target(), fields(), List.copyOf(derived), ties(), questions()));
    }

    public Brief withTies(Map<Set<String>, Boolean> byPair) {
        return new Brief(new Parts(rows(), target(), fields(), formulas(), Map.copyOf(byPair), questions()));
    }

    public Brief withQuestions(List<Question> asked) {
        return new Brief(new Parts(rows(), target(), fields(), formulas(), ties(), List.copyOf(asked)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Brief brief && parts.equals(brief.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }

    @Override
    public String toString() {
        return parts.toString();
    }
}
