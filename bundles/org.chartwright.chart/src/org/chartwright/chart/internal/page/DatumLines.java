package org.chartwright.chart.internal.page;

import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Tabulation;
import org.chartwright.data.TimeUnit;
import org.chartwright.scene.Datum;
import org.chartwright.scene.Scene;

/** Lists the data of a scene, a line for each datum and a column for each name. */
public final class DatumLines {
    private static final Pattern ISO = Pattern.compile("\\d{4}-\\d\\d-\\d\\d(T\\d\\d:\\d\\d:\\d\\d(\\.\\d+)?)?");

    private DatumLines() {}

    public static Tabulation of(Chart chart, Scene scene) {
        Map<String, TimeUnit> times = chart.bindings().stream()
                .filter(Binding::isTime)
                .collect(Collectors.toMap(Binding::title, Binding::timeUnit, (first, second) -> first));
        List<Map<String, Tabulation.Cell>> data =
                scene.data().stream().map(datum -> cells(datum, times)).toList();
        List<String> names = data.stream()
                .flatMap(cells -> cells.keySet().stream())
                .distinct()
                .toList();
        return new Tabulation(
                Stream.concat(
                                Stream.of(new Tabulation.Line(
                                        Tabulation.Kind.HEADER,
                                        names.stream().map(Tabulation.Cell::of).toList())),
                                data.stream()
                                        .map(cells -> new Tabulation.Line(
                                                Tabulation.Kind.DATA,
                                                names.stream()
                                                        .map(name -> cells.getOrDefault(name, Tabulation.Cell.of("")))
                                                        .toList())))
                        .toList(),
                scene.notes());
    }

    private static Map<String, Tabulation.Cell> cells(Datum datum, Map<String, TimeUnit> times) {
        Map<String, Tabulation.Cell> cells = new LinkedHashMap<>();
        for (Datum.Entry entry : datum.entries()) {
            String name = entry.name();
            for (int n = 2; cells.containsKey(name); n++) {
                name = entry.name() + " " + n;
            }
            cells.put(name, cell(entry, Optional.ofNullable(times.get(entry.name()))));
        }
        return cells;
    }

    private static Tabulation.Cell cell(Datum.Entry entry, Optional<TimeUnit> unit) {
        if (unit.isPresent()
                && entry.value() instanceof String iso
                && ISO.matcher(iso).matches()) {
            return new Tabulation.Cell(
                    LocalDateTime.parse(iso.contains("T") ? iso : iso + "T00:00"),
                    entry.shown(),
                    unit.get().compareTo(TimeUnit.DAY) < 0
                            ? "yyyy-mm-dd hh:mm:ss"
                            : unit.get().compareTo(TimeUnit.MONTH) < 0 ? "yyyy-mm-dd" : "mmm yyyy",
                    Optional.empty());
        }
        return entry.value() instanceof Double number && !Double.isFinite(number)
                ? Tabulation.Cell.of("")
                : new Tabulation.Cell(entry.value(), entry.shown(), "", Optional.empty());
    }
}
