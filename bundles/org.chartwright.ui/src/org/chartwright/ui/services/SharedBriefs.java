package org.chartwright.ui.services;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.data.Brief;
import org.chartwright.data.Condition;
import org.chartwright.data.Formula;
import org.chartwright.data.Source;
import org.chartwright.data.brief.BriefEdits;
import org.chartwright.data.model.Several;
import org.chartwright.ui.support.History;
import org.eclipse.gef.commands.Command;

/**
 * Carries a change of a table's brief to the other editors that show that table. Each takes it as a step of its own.
 */
public final class SharedBriefs {
    /** A step from one brief to another. */
    public record Change(Source table, Brief before, Brief after) {
        /** A source of another table stays as it is, and so does one that would lose a formula which is in use. */
        public Source applyTo(Source source, List<String> used) {
            Source changed = source.withBrief(BriefEdits.changed(source.brief(), before, after));
            Set<String> lost =
                    source.formulas().stream().map(Formula::name).collect(Collectors.toCollection(HashSet::new));
            changed.formulas().forEach(formula -> lost.remove(formula.name()));
            boolean loses = Stream.of(
                            used.stream(),
                            source.conditions().stream().map(Condition::field),
                            changed.formulas().stream().flatMap(formula -> formula.fields().stream()))
                    .flatMap(each -> each)
                    .anyMatch(lost::contains);
            return isOfTable(source) && !loses ? changed : source;
        }

        /** A card states the main table and the links that its gallery may only have guessed. */
        private boolean isOfTable(Source source) {
            return rows(source).equals(rows(table))
                    || Stream.of(List.of(source, table), List.of(table, source))
                            .anyMatch(pair -> !Several.links(pair.get(0)).isEmpty()
                                    && rows(pair.get(0))
                                            .withOption(Several.JOIN, "")
                                            .withOption(
                                                    Several.TABLE,
                                                    pair.get(1)
                                                                    .option(Several.TABLE)
                                                                    .isEmpty()
                                                            ? ""
                                                            : pair.get(0)
                                                                    .option(Several.TABLE)
                                                                    .orElse(""))
                                            .equals(rows(pair.get(1))));
        }

        private static Source rows(Source source) {
            return source.withoutSecrets()
                    .withOption(Source.BRIEF, "")
                    .withConditions(List.of())
                    .withBrief(Brief.NONE);
        }
    }

    private final Map<Object, Consumer<Change>> editors = new LinkedHashMap<>();

    /** Listens until the returned action is run. */
    public Runnable listen(Object editor, Consumer<Change> listener) {
        editors.put(editor, listener);
        return () -> editors.remove(editor);
    }

    /** The change between two sources, if they are of the same rows. */
    public static Optional<Change> between(Source before, Source after) {
        return Optional.of(new Change(before, before.brief(), after.brief()))
                .filter(change -> !change.before.equals(change.after)
                        && Change.rows(before).equals(Change.rows(after)));
    }

    /** A step of one editor, which tells the others whenever it is done or undone. */
    public Command telling(Command step, Object editor, Optional<Change> change) {
        return change.map(own -> {
                    Command both = step.chain(History.step(
                            "",
                            new Change(own.table, own.after, own.before),
                            own,
                            made -> Map.copyOf(editors).forEach((other, listener) -> {
                                if (other != editor) {
                                    listener.accept(made);
                                }
                            })));
                    both.setLabel(step.getLabel());
                    return both;
                })
                .orElse(step);
    }
}
