package org.chartwright.advice.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.chart.Channel;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Slot;
import org.chartwright.core.Ids;
import org.chartwright.data.Brief;
import org.chartwright.data.Condition;
import org.chartwright.data.Field;
import org.chartwright.data.FieldOverride;
import org.chartwright.data.FieldType;
import org.chartwright.data.Quantity;
import org.chartwright.data.Table;
import org.chartwright.data.TimeUnit;
import org.chartwright.data.brief.BriefEdits;
import org.chartwright.data.brief.BriefReader;
import org.chartwright.recommend.Ranking;
import org.chartwright.recommend.Reading;
import org.chartwright.recommend.Recommendation;
import org.chartwright.recommend.Request;

/** What the product guessed of a table, as a brief for a person to edit. */
public final class GuessedBrief {
    private GuessedBrief() {}

    /** What the table's own brief says is kept. */
    public static Brief of(Table table, Ranking ranking) {
        Reading reading = ranking.reading().orElseThrow();
        List<String> names = table.fields().stream().map(Field::name).toList();
        Brief said = table.source().brief();
        Brief guessed = Brief.NONE
                .withRows(Optional.of(reading.noun()))
                .withQuestions(ranking.charts().stream()
                        .filter(chart -> said.questions().isEmpty()
                                && names.containsAll(chart.chart().spec().fields()))
                        .flatMap(chart -> question(chart, names).stream())
                        .distinct()
                        .toList());
        for (Field field : table.fields()) {
            guessed = guessed.withField(field.name(), none -> field(field));
        }
        Brief all = BriefEdits.over(said, guessed)
                .withTarget(Optional.of(reading.target()
                                .map(guess -> guess.value().name())
                                .orElse(Request.NO_TARGET))
                        .filter(name -> name.isEmpty() || names.contains(name)));
        // A flag may have overruled the brief's target or roles, and the reading has what counted.
        for (String name : names) {
            all = all.withField(
                    name,
                    own -> own.withGloss(gloss ->
                            gloss.withRole(Optional.of(reading.role(name).value())
                                    .filter(role -> role.suits(table.field(name)))
                                    .map(Ids::of))));
        }
        return all;
    }

    /** A stock or a ratio is combined in a way that no one aggregate says. */
    private static FieldOverride field(Field field) {
        FieldOverride named = FieldOverride.NONE.withGloss(gloss -> gloss.withLabel(
                        Optional.of(field.label()).filter(label -> label.length() <= BriefReader.MOST_CHARACTERS))
                .withUnit(Optional.of(field.unit()).filter(unit -> !unit.isEmpty())));
        Quantity quantity = field.quantity();
        return field.type() == FieldType.QUANTITATIVE
                        && quantity.kind() != Quantity.Kind.STOCK
                        && quantity.kind() != Quantity.Kind.CODE
                        && quantity.ratio().isEmpty()
                ? named.withAggregate(quantity.usual())
                : named;
    }

    private static Optional<Brief.Question> question(Recommendation found, List<String> names) {
        ChartSpec spec = found.chart().spec();
        // A field that only names or sizes the dots is no part of the question.
        Set<String> asked = found.chart().bindings().stream()
                .filter(binding -> !(binding.slot().role() == Slot.Role.ITEM
                                && binding.slot().optional())
                        && !(binding.slot().channel() == Channel.AREA
                                && binding.slot().role() == Slot.Role.VARIABLE))
                .map(binding -> binding.encoding().field())
                .collect(Collectors.toSet());
        return Optional.of(Stream.concat(
                                found.insight().stream().flatMap(insight -> insight.fields().stream()),
                                spec.fields().stream())
                        .filter(name ->
                                spec.fields().contains(name) && (spec.fold().isPresent() || asked.contains(name)))
                        .distinct()
                        .toList())
                .filter(any -> spec.filters().stream().map(Condition::field).allMatch(names::contains))
                .map(fields -> new Brief.Question(
                        fields,
                        spec.filters(),
                        Optional.empty(),
                        spec.slots().values().stream()
                                .flatMap(slot -> slot.unit().stream())
                                .filter(TimeUnit::isCyclic)
                                .findFirst()));
    }
}
