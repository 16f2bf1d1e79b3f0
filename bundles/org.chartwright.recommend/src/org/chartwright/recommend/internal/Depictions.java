package org.chartwright.recommend.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Channel;
import org.chartwright.chart.Chart;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Encoding;
import org.chartwright.chart.IdiomType;
import org.chartwright.chart.Idioms;
import org.chartwright.chart.Proposal;
import org.chartwright.chart.Slot;
import org.chartwright.chart.Task;
import org.chartwright.core.ContributionException;
import org.chartwright.data.Field;
import org.chartwright.data.TimeUnit;
import org.chartwright.recommend.Reading;
import org.eclipse.core.runtime.IProgressMonitor;

/** Has the idioms put forward their charts: of a question, or of just the fields that the user picked. */
final class Depictions {
    private static final int MOST_COMPOSITIONS = 200;

    private final Reading reading;
    private final Idioms idioms;
    private final IProgressMonitor monitor;
    private final Map<String, String> faults = new ConcurrentHashMap<>();

    Depictions(Reading reading, Idioms idioms, IProgressMonitor monitor) {
        this.reading = reading;
        this.idioms = idioms;
        this.monitor = monitor;
    }

    /** The message of each idiom that failed, by its id. */
    Map<String, String> faults() {
        return faults;
    }

    /** The charts that ask the same question and serve one of its tasks. */
    List<Proposal> of(Inquiry question, Set<Task> tasks) {
        List<Field> subject = Stream.concat(question.by().stream(), question.value().stream())
                .map(Binding::field)
                .toList();
        List<List<Field>> choices = new ArrayList<>(List.of(subject));
        question.item().ifPresent(item -> {
            choices.add(with(subject, item.field()));
            reading.fields().stream()
                    .filter(size -> reading.role(size.name()).value() == Reading.Role.SIZE
                            && !subject.contains(size)
                            && size.skew() > 1)
                    .findFirst()
                    .ifPresent(size -> choices.add(with(subject, size)));
        });
        return ask(type -> type.composable()
                                || !type.tasks().isEmpty()
                                        && type.tasks().stream().noneMatch(tasks::contains)
                        ? Stream.empty()
                        : choices.stream()
                                .flatMap(fields ->
                                        type.fillings(fields, question.chart().table()).stream())
                                .flatMap(spec -> alike(
                                        type,
                                        spec.withFilters(question.chart().spec().filters())
                                                .withFormulas(
                                                        question.chart().spec().formulas())
                                                .withOption(
                                                        "weight",
                                                        question.chart()
                                                                .weight()
                                                                .map(Field::name)
                                                                .orElse("")),
                                        question)
                                        .stream()))
                .stream()
                .filter(proposal ->
                        cycles(proposal.spec()).equals(cycles(question.chart().spec())))
                .toList();
    }

    private static List<Field> with(List<Field> fields, Field more) {
        return Stream.concat(fields.stream(), Stream.of(more)).toList();
    }

    private static List<TimeUnit> cycles(ChartSpec spec) {
        return spec.slots().values().stream()
                .flatMap(encoding -> encoding.unit().stream())
                .filter(TimeUnit::isCyclic)
                .toList();
    }

    /** A filling with the question's transforms, if each field has the part in it that it has in the question. */
    private Optional<ChartSpec> alike(IdiomType type, ChartSpec filled, Inquiry question) {
        ChartSpec spec = filled;
        for (Binding asked : question.subject()) {
            Slot slot = filled.slots().entrySet().stream()
                    .filter(entry ->
                            entry.getValue().field().equals(asked.field().name()))
                    .map(entry -> type.slot(entry.getKey()))
                    .findFirst()
                    .orElseThrow();
            Encoding wanted = asked.encoding();
            boolean groups = slot.role() == Slot.Role.POSITION || slot.role() == Slot.Role.SERIES;
            boolean cyclic = wanted.unit().filter(TimeUnit::isCyclic).isPresent();
            if (asked.slot().role() == Slot.Role.VALUE
                    && slot.role() != Slot.Role.VALUE
                    && (asked.isCalculated() || asked.ratio().isPresent())) {
                return Optional.empty();
            }
            if (asked.slot().role() == Slot.Role.VALUE && slot.role() == Slot.Role.VALUE) {
                spec = spec.with(slot.name(), wanted);
            } else if (groups
                    && (wanted.bins() > 0
                            || cyclic
                            || wanted.unit().isPresent()
                                    && (slot.comfortable() == Integer.MAX_VALUE
                                            || asked.field().distinct() <= slot.comfortable()))) {
                spec = spec.with(slot.name(), wanted);
            } else if (!groups && (wanted.bins() > 0 || cyclic)) {
                return Optional.empty();
            }
        }
        Inquiry own = Inquiry.of(question.reading(), question.request(), bind(named(type, spec)), false);
        Function<Inquiry, Object> parts = inquiry -> List.of(
                inquiry.subject().stream()
                        .map(binding -> binding.field().name())
                        .toList(),
                inquiry.value().isPresent(),
                inquiry.by().stream().anyMatch(binding -> binding.slot().role() == Slot.Role.POSITION));
        return parts.apply(own).equals(parts.apply(question))
                        && own.chart().weight().isPresent()
                                == question.chart().weight().isPresent()
                        && own.extras().stream().allMatch(extra -> extra.slot().channel() == Channel.AREA)
                ? Optional.of(own.chart().spec())
                : Optional.empty();
    }

    /** With the marks named, if the table and the idiom can. */
    private ChartSpec named(IdiomType type, ChartSpec spec) {
        return reading.label()
                .filter(label -> spec.fold().isEmpty() && !spec.fields().contains(label.name()))
                .flatMap(label -> type.slots().stream()
                        .filter(slot -> slot.role() == Slot.Role.ITEM
                                && slot.optional()
                                && slot.accepts(label)
                                && !spec.slots().containsKey(slot.name()))
                        .findFirst()
                        .map(slot -> spec.with(slot.name(), Encoding.of(label.name()))))
                .orElse(spec);
    }

    /** Every way of drawing just these fields. */
    List<Proposal> of(List<Field> picked) {
        return ask(type -> (type.composable() ? compositions(type, picked) : type.fillings(picked, reading.table()))
                .stream().map(spec -> named(type, spec)));
    }

    /** The first two fields in the first two slots, and the others in every slot that takes them. */
    private List<ChartSpec> compositions(IdiomType type, List<Field> fields) {
        List<ChartSpec> specs = fields.size() < 2
                ? List.of()
                : type.fillInOrder(fields.subList(0, 2), reading.table()).stream()
                        .toList();
        for (Field field : fields.subList(Math.min(2, fields.size()), fields.size())) {
            specs = specs.stream()
                    .flatMap(spec -> type.slots().stream()
                            .filter(slot -> slot.accepts(field) && !spec.slots().containsKey(slot.name()))
                            .map(slot -> spec.with(slot.name(), Encoding.of(field.name()))))
                    .limit(MOST_COMPOSITIONS)
                    .toList();
        }
        return specs;
    }

    private Chart bind(ChartSpec spec) {
        return idioms.bind(spec, reading.table().sample(), monitor);
    }

    private List<Proposal> ask(Function<IdiomType, Stream<ChartSpec>> specs) {
        List<Proposal> found = new ArrayList<>();
        for (IdiomType type : idioms.all()) {
            try {
                Guesses.attempt(() -> specs.apply(type).distinct().toList()).stream()
                        .flatMap(List::stream)
                        .flatMap(spec -> Guesses.attempt(() -> proposals(spec)).stream())
                        .forEach(found::addAll);
            } catch (ContributionException e) {
                faults.putIfAbsent(type.id(), String.valueOf(e.getMessage()));
            }
        }
        return found;
    }

    private List<Proposal> proposals(ChartSpec spec) {
        Chart chart = bind(spec);
        return chart.hasRows() && !faults.containsKey(spec.idiom()) ? chart.proposals() : List.of();
    }
}
