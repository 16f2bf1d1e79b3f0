package org.chartwright.recommend.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.chartwright.chart.Chart;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Encoding;
import org.chartwright.chart.IdiomType;
import org.chartwright.chart.Idioms;
import org.chartwright.chart.Proposal;
import org.chartwright.chart.Slot;
import org.chartwright.core.ContributionException;
import org.chartwright.core.Parallel;
import org.chartwright.core.UsageException;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Table;
import org.chartwright.recommend.Method;
import org.chartwright.recommend.Request;
import org.chartwright.recommend.Survey;
import org.eclipse.core.runtime.IProgressMonitor;

/** The default method: every idiom proposes charts for the promising sets of fields. */
public final class StoryMethod implements Method {
    @Override
    public Plan plan(Survey survey, Request request, Idioms idioms, IProgressMonitor monitor) {
        Relations relations = (Relations) survey;
        Subjects subjects = new Subjects(relations, request.fields());
        Map<IdiomType, String> faults = new ConcurrentHashMap<>();
        List<Proposal> proposals = Parallel.map(
                        List.copyOf(subjects.all()),
                        8,
                        subject -> {
                            List<Proposal> found = new ArrayList<>();
                            boolean picked =
                                    subject.fields().size() == request.fields().size();
                            for (IdiomType type : idioms.all()) {
                                try {
                                    for (ChartSpec spec : !type.composable()
                                            ? type.fillings(subject.fields(), subject.table())
                                            : picked ? compositions(type, subject) : List.<ChartSpec>of()) {
                                        Chart chart = idioms.bind(
                                                sensible(spec, type, relations, subject.table()),
                                                survey.table().sample(),
                                                monitor);
                                        if (chart.hasRows() && !faults.containsKey(type)) {
                                            found.addAll(chart.proposals());
                                        }
                                    }
                                } catch (ContributionException e) {
                                    faults.putIfAbsent(type, String.valueOf(e.getMessage()));
                                } catch (UsageException ignored) {
                                    // The idiom has a limit that these fields pass, so it has nothing to propose for
                                    // them.
                                }
                            }
                            return found;
                        },
                        monitor)
                .stream()
                .flatMap(List::stream)
                .filter(proposal -> idioms.find(proposal.spec().idiom())
                        .filter(faults::containsKey)
                        .isEmpty())
                .distinct()
                .toList();
        List<String> notes = Stream.concat(
                        request.fields().isEmpty() ? relations.notes().stream() : Stream.<String>empty(),
                        faults.values().stream().sorted())
                .toList();
        return new Plan(proposals, proposals.size(), subjects.trials(), notes);
    }

    /** Names the marks if the table can, and averages what would otherwise be summed over the periods of a panel. */
    private static ChartSpec sensible(ChartSpec given, IdiomType type, Relations survey, Table table) {
        ChartSpec spec = given;
        Optional<Field> label = survey.label()
                .filter(field -> given.fold().isEmpty() && !given.fields().contains(field.name()));
        boolean acrossTime = survey.keys().stream()
                .anyMatch(key ->
                        key.type() == FieldType.TEMPORAL && !given.fields().contains(key.name()));
        for (Slot slot : type.slots()) {
            Encoding encoding = spec.slots().get(slot.name());
            if (encoding == null
                    && slot.role() == Slot.Role.ITEM
                    && slot.optional()
                    && label.filter(slot::accepts).isPresent()) {
                spec = spec.with(slot.name(), Encoding.of(label.get().name()));
            } else if (encoding != null
                    && acrossTime
                    && !type.partWhole()
                    && encoding.aggregate().equals(Optional.of(Aggregate.SUM))
                    && table.source().override(encoding.field()).aggregate().isEmpty()) {
                spec = spec.with(slot.name(), encoding.withAggregate(Aggregate.MEAN));
            }
        }
        return spec;
    }

    /** The first two fields in the first two slots, and the others in every slot that takes them. */
    private static List<ChartSpec> compositions(IdiomType type, Subjects.Subject subject) {
        List<Field> fields = subject.fields();
        List<ChartSpec> specs = fields.size() < 2
                ? List.of()
                : type.fillInOrder(fields.subList(0, 2), subject.table()).stream()
                        .toList();
        for (Field field : fields.subList(Math.min(2, fields.size()), fields.size())) {
            specs = specs.stream()
                    .flatMap(spec -> type.slots().stream()
                            .filter(slot -> slot.accepts(field) && !spec.slots().containsKey(slot.name()))
                            .map(slot -> spec.with(slot.name(), Encoding.of(field.name()))))
                    .limit(200)
                    .toList();
        }
        return specs;
    }
}
