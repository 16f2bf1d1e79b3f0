package org.chartwright.idiom.sankey;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Idiom;
import org.chartwright.chart.Proposal;
import org.chartwright.chart.Sentence;
import org.chartwright.data.Names;
import org.chartwright.scene.Canvas;

/** Flows between named nodes. Two columns may list the links of a network, and more are one stage each. */
public final class SankeyIdiom implements Idiom {
    private static final int LEAST_LINKS = 3;

    /** From so many links on, ribbons are hard to follow. */
    private static final double MANY_LINKS = 60;

    /** The named nodes must carry this share of all that flows. */
    private static final double NAMED = 0.6;

    @Override
    public void draw(Chart chart, Canvas canvas) {
        Network network = Network.of(chart);
        network.notes().forEach(canvas::note);
        if (!network.cycle().isEmpty()) {
            canvas.note(CycleChallenge.caveat(network));
        }
        if (network.links().isEmpty()) {
            canvas.note("Nothing flows: no link has a positive value.");
        } else {
            new FlowDrawing(chart, canvas, network).draw();
        }
    }

    @Override
    public String title(Chart chart) {
        List<String> stages =
                Network.stages(chart).stream().map(Binding::phrase).toList();
        Binding value = chart.slot("value");
        String flow = "Flow of "
                + (value.countsRows()
                        ? value.title().toLowerCase(Locale.ROOT)
                        : value.field().phrase());
        return stages.stream().anyMatch(stage -> Names.words(stage).contains("to"))
                        || chart.hasRows() && Network.of(chart).joined()
                ? flow
                : flow + " from " + stages.get(0) + " to " + stages.get(stages.size() - 1);
    }

    /** The largest link between two named nodes. */
    @Override
    public Optional<Sentence> sentence(Chart chart) {
        Network network = Network.of(chart);
        List<Network.Link> named =
                network.links().stream().filter(SankeyIdiom::isNamed).toList();
        // A claim is about the rows that have every stage.
        boolean whole = Network.stages(chart).size() == 2
                || Network.stages(chart).stream()
                        .allMatch(stage -> stage.field().missing() == 0);
        boolean cut = named.size() < network.links().size();
        return Optional.of(named.stream()
                .max(Comparator.comparingDouble(Network.Link::value))
                .map(link -> Sentence.of(
                                named.stream()
                                                        .filter(other -> other.value() == link.value())
                                                        .count()
                                                > 1
                                        ? "One of the largest flows{} is from {} to {}: {}."
                                        : "The largest flow{} is from {} to {}: {}.",
                                cut ? " between those named" : "",
                                link.from().label(),
                                link.to().label(),
                                chart.slot("value").format(link.value()))
                        .claiming(whole ? List.of(new Claim.Value(link.numbers(), link.point())) : List.<Claim>of()))
                .orElse(Sentence.NONE));
    }

    private static boolean isNamed(Network.Link link) {
        return link.from().value().isPresent() && link.to().value().isPresent();
    }

    /** Each column must lead to the next by its name, and the value must add up. */
    @Override
    public List<Proposal> propose(Chart chart) {
        List<Binding> stages = Network.stages(chart);
        Binding value = chart.slot("value");
        if (!IntStream.range(1, stages.size())
                        .allMatch(i -> FlowNames.leadsTo(
                                stages.get(i - 1).field().name(),
                                stages.get(i).field().name()))
                || !value.countsRows() && !FlowNames.mayFlow(value.field())
                || !value.aggregate().addsUp()
                        && chart.table().rows() > Network.of(chart).links().size()) {
            return List.of();
        }
        Network network = Network.of(chart);
        double all = network.links().stream().mapToDouble(Network.Link::value).sum();
        if (network.links().size() < LEAST_LINKS
                || value.countsRows() && all == network.links().size()
                || network.links().stream()
                                .filter(SankeyIdiom::isNamed)
                                .mapToDouble(Network.Link::value)
                                .sum()
                        < NAMED * all) {
            return List.of();
        }
        return List.of(new Proposal(
                network.cycle().isEmpty() ? chart.spec() : chart.spec().withOption("nodes", "apart"),
                "Its columns say from where to where something goes.",
                Math.min(1, MANY_LINKS / network.links().size())));
    }
}
