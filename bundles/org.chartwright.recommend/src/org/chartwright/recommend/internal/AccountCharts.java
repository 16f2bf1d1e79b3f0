package org.chartwright.recommend.internal;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.chartwright.chart.Chart;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Encoding;
import org.chartwright.chart.Sentence;
import org.chartwright.chart.Slot;
import org.chartwright.chart.Task;
import org.chartwright.data.FieldType;
import org.chartwright.data.Table;
import org.chartwright.recommend.Recommendation;
import org.chartwright.recommend.internal.reading.TableReading;

/** Draws the plain charts of an account in the idioms that suit them. An empty sentence leaves the chart its own. */
record AccountCharts(Run run, TableReading reading) {
    /** In the first idiom that is made for the parts of a change. Within chance, its axis is asked to keep its zero. */
    Optional<Recommendation> steps(Chart plain, String sentence, boolean chance) {
        return run.idioms.all().stream()
                .filter(type ->
                        type.tasks().indexOf(Task.CHANGE) == 0 && type.tasks().contains(Task.PART_WHOLE))
                .flatMap(type -> {
                    Map<String, Encoding> slots = new LinkedHashMap<>();
                    type.slots()
                            .forEach(slot -> plain.first(slot.role())
                                    .filter(binding -> binding.countsRows()
                                            || slot.accepts(binding.field())
                                            || binding.is(FieldType.QUANTITATIVE) && slot.role() == Slot.Role.VALUE)
                                    .ifPresent(binding -> slots.put(slot.name(), binding.encoding())));
                    ChartSpec spec = new ChartSpec(
                            type.id(),
                            slots,
                            List.of(),
                            Optional.empty(),
                            plain.spec().withOption("subtitle", sentence).options(),
                            plain.spec().formulas());
                    return Stream.of(
                                    chance
                                                    && type.options().stream()
                                                            .anyMatch(option -> option.name()
                                                                    .equals("zero"))
                                            ? spec.withOption("zero", "true")
                                            : spec)
                            .filter(any -> slots.size() == plain.bindings().size());
                })
                .findFirst()
                .map(spec -> {
                    Chart chart = Pointing.worded(run.idioms.bind(spec, reading.table(), run.monitor), reading);
                    Sentence said =
                            sentence.isEmpty() ? chart.sentence().orElse(Sentence.NONE) : Sentence.of("{}", sentence);
                    return new Recommendation(
                            chart, said.text(), List.of(), List.of(), Optional.empty(), said.claims());
                });
    }

    /** In the best idiom for a task, with a level that the sentence names standing out. */
    Optional<Recommendation> best(Chart plain, Task task, String sentence, Optional<String> named) {
        Table sample = reading.table().sample();
        Inquiry question = Inquiry.of(reading, run.request, Chart.plain(plain.spec(), sample, run.monitor), true);
        return run.withWorkingCriteria(() -> new Depictions(reading, run.idioms, run.monitor)
                        .of(question, Set.of(task)).stream()
                                .map(proposal -> run.judge(proposal, sample, true))
                                .filter(judged -> judged.vetoes().isEmpty()
                                        && (task == Task.PART_WHOLE
                                                ? judged.chart().showsShares()
                                                : !judged.chart().type().partWhole()))
                                .max(Comparator.comparingDouble(Judged::score)))
                .map(judged -> run.assess(
                        sentence.isEmpty()
                                ? judged.proposal().spec()
                                : judged.proposal()
                                        .spec()
                                        .withOption("subtitle", sentence)
                                        .withOption("annotate", "none")
                                        .withOption(
                                                "emphasis",
                                                named.filter(name -> !name.matches(".*[,\"'].*"))
                                                        .orElse(""))))
                .map(own -> sentence.isEmpty()
                        ? own
                        : new Recommendation(own.chart(), sentence, own.reasons(), own.vetoes()));
    }
}
