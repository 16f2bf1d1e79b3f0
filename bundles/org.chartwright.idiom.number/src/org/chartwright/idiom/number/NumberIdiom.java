package org.chartwright.idiom.number;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Idiom;
import org.chartwright.chart.Proposal;
import org.chartwright.chart.Segment;
import org.chartwright.chart.Sentence;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.scene.Canvas;

/**
 * One number, with how it compares and how it came about. It is drawn when it is asked for, and competes with no chart.
 */
public final class NumberIdiom implements Idiom {
    @Override
    public void draw(Chart chart, Canvas canvas) {
        new HeadlineDrawing(Headline.of(chart), canvas).draw();
    }

    @Override
    public List<Proposal> propose(Chart chart) {
        return List.of();
    }

    @Override
    public String title(Chart chart) {
        Stream<String> segments = chart.spec().filters().stream()
                .filter(filter ->
                        filter.test() == Filter.Test.IN && filter.values().size() == 1)
                .filter(filter -> chart.find("time")
                        .filter(time -> time.isTime() && time.field().name().equals(filter.field()))
                        .isEmpty())
                .map(filter -> Segment.of(
                                List.of(filter),
                                chart.source().derive(chart.spec().formulas(), chart.monitor()),
                                name -> false)
                        .name());
        return Stream.of(
                        Stream.of(Formats.capitalise(chart.slot("value").phrase())),
                        segments,
                        chart.hasRows() ? Headline.of(chart).span().map(Span::label).stream() : Stream.<String>empty())
                .flatMap(parts -> parts)
                .collect(Collectors.joining(", "));
    }

    @Override
    public Optional<Sentence> sentence(Chart chart) {
        Headline headline = Headline.of(chart);
        List<String> clauses =
                headline.gaps().stream().map(gap -> gap.inWords(headline)).toList();
        return Optional.of(Sentence.of(
                "{}",
                headline.written(headline.number())
                        + headline.span().map(span -> " for " + span.label()).orElse(" in all")
                        + (clauses.isEmpty() ? "" : ": " + Formats.list(clauses)) + "."));
    }
}
