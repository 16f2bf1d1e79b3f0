package org.chartwright.data.clean.internal.mending;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.data.Formats;
import org.chartwright.data.TimeUnit;
import org.chartwright.data.clean.internal.cells.Cell;
import org.chartwright.data.clean.internal.cells.Cells;
import org.chartwright.data.clean.internal.cells.DateReader;
import org.chartwright.data.clean.internal.cells.Tally;
import org.chartwright.data.clean.internal.columns.TextColumn;
import org.chartwright.data.model.CleaningStep;

/**
 * Statistics offices list a series' years, quarters and months in one column. Only the finest stay, so that nothing
 * counts twice.
 */
final class MixedPeriods implements Rule {
    private static final Map<TimeUnit, Pattern> FORMS = Map.of(
            TimeUnit.YEAR, Pattern.compile("(?i)(1[89]|20)\\d\\d( annual)?|M13|Q05|A01"),
            TimeUnit.QUARTER, Pattern.compile("(?i)\\d{4}[- ]?Q[1-4]|Q[1-4] \\d{4}|Q0[1-4]"),
            TimeUnit.MONTH,
                    Pattern.compile(
                            "(?i)\\d{4}[- ]?M?(0[1-9]|1[0-2])|\\d{4} \\p{L}{3}|\\p{L}{3,9} \\d{4}|M(0[1-9]|1[0-2])"));

    @Override
    public CleaningStep step() {
        return CleaningStep.MIXED_PERIODS;
    }

    private static Optional<TimeUnit> unit(Cell cell) {
        return Stream.of(TimeUnit.YEAR, TimeUnit.QUARTER, TimeUnit.MONTH)
                .filter(unit -> FORMS.get(unit).matcher(cell.text()).matches())
                .filter(unit -> unit == TimeUnit.YEAR
                        || cell.text().length() == "M01".length()
                        || !Cells.isNumber(cell.text())
                                && DateReader.split(cell.text()).isPresent())
                .findFirst();
    }

    @Override
    public void look(Draft draft, Consumer<Mend> found) {
        draft.texts.values().stream()
                .filter(column -> !column.isOverridden()
                        && column.cells.stream().allMatch(cell -> unit(cell).isPresent()))
                .flatMap(column -> mend(draft, column).stream())
                .findFirst()
                .ifPresent(found);
    }

    private Optional<Mend> mend(Draft draft, TextColumn column) {
        TreeMap<TimeUnit, List<Cell>> byUnit = column.cells.stream()
                .collect(Collectors.groupingBy(cell -> unit(cell).orElseThrow(), TreeMap::new, Collectors.toList()));
        if (byUnit.size() < 2) {
            return Optional.empty();
        }
        TimeUnit finest = byUnit.firstKey();
        List<Cell> coarser = byUnit.tailMap(finest, false).values().stream()
                .flatMap(List::stream)
                .toList();
        // Dates that are known more or less exactly are no such series. It has a year's sum beside all of that year's
        // parts.
        Map<String, Long> parts =
                byUnit.get(finest).stream().collect(Collectors.groupingBy(MixedPeriods::year, Collectors.counting()));
        long inAYear = Math.round(TimeUnit.YEAR.seconds() / finest.seconds());
        if (coarser.stream().noneMatch(cell -> parts.getOrDefault(year(cell), 0L) == inAYear)
                || byUnit.get(finest).stream().mapToLong(Cell::count).distinct().count() > 3) {
            return Optional.empty();
        }
        Tally rows = new Tally();
        coarser.forEach(rows::add);
        return Optional.of(new Mend(
                column.name + ": left out " + Formats.count(rows.count(), "row") + " for longer periods than a "
                        + finest.noun() + ", such as "
                        + rows.example(draft.staged().lineWord()) + ", so that nothing counts twice. "
                        + step().advice(),
                () -> {
                    draft.loading.execute("DELETE FROM raw WHERE " + column.sql + " IN "
                            + draft.loading.literals(
                                    coarser.stream().map(Cell::raw).toList()));
                    draft.survey();
                }));
    }

    /** Empty for a code without one. */
    private static String year(Cell cell) {
        return cell.text().replaceFirst("^.*?(\\d{4}).*$|^.*$", "$1");
    }
}
