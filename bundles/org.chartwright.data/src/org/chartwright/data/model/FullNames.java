package org.chartwright.data.model;

import java.util.List;
import java.util.stream.Stream;
import org.chartwright.data.Condition;
import org.chartwright.data.Field;
import org.chartwright.data.Formula;
import org.chartwright.data.Source;
import org.chartwright.data.Table;
import org.chartwright.data.brief.BriefEdits;

/** Puts the full name of each looked-up field in the place of its bare one, so that a field has one name further on. */
public record FullNames(DataModel model, List<String> known) {
    /** Those of a table, beside some formulas that it is yet to get. */
    public static FullNames of(Table table, List<Formula> formulas) {
        return of(DataModel.of(table), table.fields().stream().map(Field::name).toList(), formulas);
    }

    public static FullNames of(DataModel model, List<String> fields, List<Formula> formulas) {
        return new FullNames(
                model,
                Stream.concat(fields.stream(), formulas.stream().map(Formula::name))
                        .toList());
    }

    public String of(String name) {
        return model.resolve(name, known);
    }

    public List<Condition> of(List<Condition> conditions) {
        return conditions.stream()
                .map(condition -> condition.renamed(condition.field(), of(condition.field())))
                .toList();
    }

    /** Something that names fields, with each of them renamed. */
    public <T> T in(T value, Stream<String> names, Renaming<T> renaming) {
        T changed = value;
        for (String name : names.distinct().toList()) {
            changed = of(name).equals(name) ? changed : renaming.apply(changed, name, of(name));
        }
        return changed;
    }

    public Source in(Source source) {
        return in(
                source,
                Stream.concat(
                        BriefEdits.names(source.brief()).stream(),
                        source.conditions().stream().map(Condition::field)),
                Source::renamed);
    }

    /** Gives a value another field wherever it names one. */
    @FunctionalInterface
    public interface Renaming<T> {
        T apply(T value, String from, String to);
    }
}
