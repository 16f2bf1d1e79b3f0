package org.chartwright.contract;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.chartwright.chart.Channel;
import org.chartwright.chart.Chart;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Encoding;
import org.chartwright.chart.IdiomType;
import org.chartwright.chart.Idioms;
import org.chartwright.chart.Option;
import org.chartwright.chart.Sentence;
import org.chartwright.chart.Slot;
import org.chartwright.core.Extensions;
import org.chartwright.core.Ids;
import org.chartwright.data.FieldType;
import org.chartwright.data.Table;
import org.chartwright.scene.Handle;
import org.chartwright.scene.Scene;
import org.chartwright.scene.Size;
import org.chartwright.scene.Svg;
import org.chartwright.scene.Theme;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.DynamicTest;

/**
 * Draws idioms on generated tables, ordinary and awkward, at sizes from thumbnail to poster, and checks each scene.
 *
 * <pre>
 * &#64;TestFactory
 * Stream&lt;DynamicTest&gt; keepsTheContract() {
 *     return IdiomContract.tests("dumbbell");
 * }
 * </pre>
 */
public final class IdiomContract {
    private static final List<Size> SIZES =
            List.of(Size.DEFAULT, Size.MIN, new Size(372, 226), new Size(420, 700), new Size(3600, 2400));

    private IdiomContract() {}

    /** One test for each kind of data, which checks all of these installed idioms. */
    public static Stream<DynamicTest> tests(String... ids) {
        Idioms idioms = new Idioms(Extensions.installed());
        return Arrays.stream(Scenario.values())
                .map(scenario -> DynamicTest.dynamicTest(Ids.of(scenario), () -> {
                    try (Table table = scenario.table()) {
                        assertAll(Stream.of(ids).map(id -> () -> check(idioms, idioms.get(id), scenario, table)));
                    }
                }));
    }

    private static void check(Idioms idioms, IdiomType type, Scenario scenario, Table table) {
        for (ChartSpec spec : specs(type, scenario)) {
            for (int i = 0; i < (scenario == Scenario.MANY_ROWS ? 1 : SIZES.size()); i++) {
                ChartSpec themed = spec.withOption("theme", Ids.of(Theme.values()[i % Theme.values().length]));
                Size size = SIZES.get(i);
                try {
                    Chart chart = idioms.bind(themed, table, new NullProgressMonitor());
                    Scene scene = draw(chart, size);
                    SceneChecks.all(scene);
                    assertTrue(scenario != Scenario.TYPICAL || !scene.marks().isEmpty(), "It drew no mark");
                    if (i == 0) {
                        assertEquals(Svg.of(scene), Svg.of(draw(chart.with(themed), size)), "Two runs differ");
                        chart.proposals().forEach(proposal -> chart.with(proposal.spec()));
                        scene.handles().forEach(handle -> drag(chart, handle, size));
                    }
                } catch (AssertionError | RuntimeException e) {
                    throw new AssertionError(e + " at " + size + " for " + themed.toJson(), e);
                }
            }
        }
    }

    private static Scene draw(Chart chart, Size size) {
        return chart.layOut(
                size,
                chart.hasRows()
                        ? chart.sentence()
                                .map(Sentence::text)
                                .orElse("A finding of ordinary length stands under the title.")
                        : "");
    }

    /** A handle names a numeric option, and wherever it is dragged the chart still draws. */
    private static void drag(Chart chart, Handle handle, Size size) {
        Option option = chart.type().options().stream()
                .filter(each -> each.name().equals(handle.option()))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No such option: " + handle.option()));
        for (double[] to : new double[][] {{handle.x() + 20, handle.y() - 20}, {0, 0}, {size.width(), size.height()}}) {
            SceneChecks.marksAreInside(draw(
                    chart.with(chart.set(
                            option.name(), option.nearest(handle.drag().valueAt(to[0], to[1])))),
                    size));
        }
    }

    /** Each form with its required slots and with all; on ordinary data, also with every type in every slot. */
    private static Set<ChartSpec> specs(IdiomType type, Scenario scenario) {
        Set<ChartSpec> specs = new LinkedHashSet<>();
        for (List<Slot> form : type.forms()) {
            List<Slot> fillable =
                    form.stream().filter(slot -> !slot.types().isEmpty()).toList();
            List<Slot> usual = fillable.stream()
                    .filter(slot -> !slot.optional() || slot.role() == Slot.Role.VALUE)
                    .toList();
            specs.add(spec(
                    type,
                    scenario,
                    fillable.stream().filter(slot -> !slot.optional()).toList(),
                    slot -> slot.types().get(0)));
            specs.add(spec(type, scenario, usual, slot -> slot.types().get(0)));
            specs.add(spec(type, scenario, fillable, slot -> slot.types().get(0)));
            for (Slot varied : scenario == Scenario.TYPICAL || scenario == Scenario.GAPS ? fillable : List.<Slot>of()) {
                List<Slot> slots = fillable.stream()
                        .filter(slot -> usual.contains(slot) || slot == varied)
                        .toList();
                varied.types()
                        .forEach(other -> specs.add(spec(
                                type,
                                scenario,
                                slots,
                                slot -> slot == varied ? other : slot.types().get(0))));
            }
        }
        return specs;
    }

    private static ChartSpec spec(
            IdiomType type, Scenario scenario, List<Slot> slots, Function<Slot, FieldType> choice) {
        Map<FieldType, Integer> used = new EnumMap<>(FieldType.class);
        ChartSpec spec = ChartSpec.of(type.id());
        for (Slot slot : slots) {
            FieldType chosen = choice.apply(slot);
            spec = spec.with(
                    slot.name(),
                    Encoding.of(
                            !type.geographic() || !slot.channel().isPosition()
                                    ? scenario.column(
                                            chosen, (used.merge(chosen, 1, Integer::sum) - 1) % Scenario.COLUMNS)
                                    : slot.role() == Slot.Role.POSITION
                                            ? Scenario.PLACE
                                            : slot.channel() == Channel.X ? Scenario.LONGITUDE : Scenario.LATITUDE));
        }
        return spec;
    }
}
