package org.chartwright.recommend.internal.answers;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.chartwright.chart.Calculation;
import org.chartwright.chart.Channel;
import org.chartwright.chart.Chart;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Encoding;
import org.chartwright.chart.IdiomType;
import org.chartwright.chart.Idioms;
import org.chartwright.chart.Proposal;
import org.chartwright.chart.Slot;
import org.chartwright.core.ContributionException;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Table;
import org.chartwright.data.TimeUnit;
import org.chartwright.recommend.Reading;
import org.chartwright.recommend.Request;
import org.chartwright.recommend.TableQuestion;
import org.chartwright.recommend.internal.reading.Guesses;
import org.chartwright.recommend.internal.reading.TableReading;
import org.eclipse.core.runtime.IProgressMonitor;

/** Has the idioms put forward their charts of an answer. It remembers those that fail. */
final class IdiomCharts {
    private static final int MOST_COMPOSITIONS = 200;
    private static final double FEW_ZEROS = 0.1;
    private static final double WIDE = 15;

    private final TableReading reading;
    private final Idioms idioms;
    private final Request request;
    private final IProgressMonitor monitor;
    private final Map<String, String> faults = new ConcurrentHashMap<>();

    IdiomCharts(TableReading reading, Idioms idioms, Request request, IProgressMonitor monitor) {
        this.reading = reading;
        this.idioms = idioms;
        this.request = request;
        this.monitor = monitor;
    }

    Map<String, String> faults() {
        return faults;
    }

    List<Proposal> of(Answer answer, Predicate<IdiomType> wanted) {
        return proposals(type -> wanted.test(type) ? specs(type, answer) : Stream.empty());
    }

    Optional<ChartSpec> any(Answer answer) {
        return idioms.all().stream().flatMap(type -> specs(type, answer)).findFirst();
    }

    /** An idiom's charts in which each field has the part and the transforms that it has in an answer. */
    Stream<ChartSpec> specs(IdiomType type, Answer answer) {
        List<IdiomType.Answer> ways = AnswerShape.ways(type, type.answers(), answer.shape());
        if (ways.isEmpty() || answer.framing().rows().options().containsKey("facet") && !takesPanels(type)) {
            return Stream.empty();
        }
        // A map has room for all of its groups, and a whole needs all of its parts: neither shows only the leaders.
        Framing framing = answer.framing();
        ChartSpec rows = framing.rows();
        Table table = rows.rows(reading.table().sample(), monitor);
        return fillings(type, framing, table)
                .flatMap(spec -> framed(type, spec, framing, table).stream())
                .map(spec -> new ChartSpec(
                        type.id(), spec.slots(), rows.filters(), rows.fold(), rows.options(), rows.formulas()))
                .flatMap(spec -> ways.stream()
                        .map(way -> way.in(named(
                                type,
                                type.geographic() || type.partWhole()
                                        ? spec.withOption("ends", "").withOption("other", "")
                                        : spec))))
                .map(spec -> ChartQuestion.of(reading, request, bind(spec), false))
                .filter(own -> framing.isIn(own)
                        && (own.chart().first(Slot.Role.VALUE).isPresent()
                                || !rows.options().containsKey("weight")))
                .map(own -> own.chart().spec());
    }

    /** Whether it draws one plain plot, which can be repeated. */
    private static boolean takesPanels(IdiomType type) {
        return EnumSet.of(IdiomType.Geometry.BAR, IdiomType.Geometry.LINE).contains(type.geometry())
                && type.slots().stream()
                        .noneMatch(slot -> slot.channel() == Channel.ROW || slot.channel() == Channel.LABEL);
    }

    /** The fields by themselves, with the name of each row, and with what may size its dot. */
    private Stream<ChartSpec> fillings(IdiomType type, Framing framing, Table table) {
        List<Field> subject = Stream.of(
                        framing.byNames().stream().map(table::field),
                        framing.values().stream()
                                .filter(value -> !value.field().isEmpty())
                                .map(value -> measured(table.field(value.field()), value)),
                        framing.extras().stream().map(table::field))
                .flatMap(each -> each)
                .toList();
        if (framing.kind() == Framing.Kind.LISTED) {
            return Stream.concat(type.fillInOrder(subject, table).stream(), type.fillings(subject, table).stream())
                    .distinct();
        }
        Stream<Field> more = framing.item().stream()
                .flatMap(item -> Stream.concat(
                        Stream.of(table.field(item)),
                        reading.fields().stream()
                                .filter(size -> reading.role(size.name()).value() == Reading.Role.SIZE
                                        && size.skew() > 1
                                        && framing.extras().isEmpty()
                                        && request.fields().size() < 2)
                                .filter(size -> subject.stream()
                                        .noneMatch(field -> field.name().equals(size.name())))
                                .limit(1)));
        return Stream.concat(
                        Stream.of(subject),
                        more.map(field -> Stream.concat(subject.stream(), Stream.of(field))
                                .toList()))
                .flatMap(fields -> type.fillings(fields, table).stream());
    }

    private static Field measured(Field field, Encoding value) {
        if (value.aggregate().equals(Optional.of(Aggregate.DISTINCT))) {
            return field.asCount();
        }
        return value.aggregate().isEmpty() || field.type() == FieldType.QUANTITATIVE
                ? field
                : field.asMeasure(value.level()).orElse(field);
    }

    /** A filling with the transforms of a framing, unless a slot cannot take them. */
    private static Optional<ChartSpec> framed(IdiomType type, ChartSpec filled, Framing framing, Table table) {
        ChartSpec spec = filled;
        for (Map.Entry<String, Encoding> own : filled.slots().entrySet()) {
            Slot slot = type.slot(own.getKey());
            String name = own.getValue().field();
            Optional<Encoding> value = framing.values().stream()
                    .filter(each ->
                            each.field().equals(name) && each.aggregate().isPresent())
                    .findFirst();
            Encoding wanted = value.or(() -> framing.by().stream()
                            .filter(each -> each.field().equals(name))
                            .findFirst())
                    .orElse(Encoding.of(name));
            if (name.isEmpty()) {
                continue;
            }
            boolean groups = slot.role() == Slot.Role.POSITION || slot.role() == Slot.Role.SERIES;
            boolean banded = wanted.bins() > 0
                    || wanted.unit().filter(TimeUnit::isCyclic).isPresent();
            if (value.isPresent() && slot.role() == Slot.Role.VALUE
                    || groups
                            && (banded
                                    || wanted.unit().isPresent()
                                            && (slot.comfortable() == Integer.MAX_VALUE
                                                    || table.field(name).distinct() <= slot.comfortable()))) {
                spec = spec.with(slot.name(), wanted);
            } else if (slot.channel().isPosition()
                    && framing.kind() == Framing.Kind.ROW_BY_ROW
                    && slot.role() == Slot.Role.VARIABLE
                    && spansSizesButForZeros(table.field(name))) {
                spec = spec.change(slot.name(), encoding -> encoding.withLog(true));
            } else if (banded
                    || value.isPresent()
                            && (wanted.calculation() != Calculation.NONE
                                    || table.field(name).quantity().ratio().isPresent())) {
                return Optional.empty();
            }
        }
        return Optional.of(spec);
    }

    /** Whether a log scale is worth the few zeros that it leaves out. */
    private static boolean spansSizesButForZeros(Field field) {
        return field.type() == FieldType.QUANTITATIVE
                && field.min() == 0
                && field.quantile(FEW_ZEROS) > 0
                && field.quantile(0.98) > WIDE * field.quantile(0.5);
    }

    /** A filled idiom with the bands and the unit of time that its own question would get. */
    ChartSpec transformed(ChartSpec filled, Function<TableQuestion, List<Answer>> answers) {
        ChartQuestion own = ChartQuestion.of(reading, request, bind(filled), true);
        Framing given = Framing.of(own);
        if (given.kind() != Framing.Kind.GROUPED) {
            Chart scaled = bind(framed(own.chart().type(), filled, given.withValue(Encoding.of("")), reading.table())
                    .orElse(filled));
            return scaled.hasRows()
                    ? scaled.proposals().stream()
                            .map(Proposal::spec)
                            .findFirst()
                            .orElse(filled)
                    : filled;
        }
        TableQuestion question = TableQuestion.of(given.valueNames(), given.byNames());
        return answers
                .apply(given.values().stream()
                        .findFirst()
                        .flatMap(Encoding::aggregate)
                        .map(question::withAggregate)
                        .orElse(question))
                .stream()
                .filter(answer -> answer.framing().isIn(own))
                .flatMap(answer ->
                        framed(own.chart().type(), filled, answer.framing().withValue(Encoding.of("")), reading.table())
                                .stream())
                .findFirst()
                .orElse(filled);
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

    /** Every way of drawing just the fields of a question. */
    List<Proposal> ofFields(TableQuestion question) {
        Table table = reading.table().derive(question.formulas(), monitor);
        List<Field> fields = question.fields().stream().map(table::field).toList();
        return proposals(type -> (type.composable() ? compositions(type, fields, table) : type.fillings(fields, table))
                .stream()
                        .map(spec -> named(type, spec)
                                .withFormulas(question.formulas())
                                .withFilters(question.filters())));
    }

    /** The first two fields in the first two slots, and the others in every slot that takes them. */
    private static List<ChartSpec> compositions(IdiomType type, List<Field> fields, Table table) {
        List<ChartSpec> specs = fields.size() < 2
                ? List.of()
                : type.fillInOrder(fields.subList(0, 2), table).stream().toList();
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

    private List<Proposal> proposals(Function<IdiomType, Stream<ChartSpec>> specs) {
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
