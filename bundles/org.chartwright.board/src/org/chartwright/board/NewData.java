package org.chartwright.board;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.chartwright.chart.Figure;
import org.chartwright.core.UsageException;
import org.chartwright.data.Condition;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Importers;
import org.chartwright.data.Source;
import org.chartwright.data.Table;
import org.chartwright.data.TimeUnit;
import org.chartwright.data.calendar.Coverage;
import org.chartwright.data.calendar.NamedPeriods;
import org.chartwright.data.model.Several;

/** Puts other files in the place of a board's. */
public record NewData(Importers importers, BoardTables tables) {
    /** Every location that the board reads. */
    public static List<String> locations(Board board) {
        return board.cards().stream()
                .flatMap(card -> card.source().stream())
                .flatMap(source -> Several.each(source).stream())
                .map(Source::location)
                .distinct()
                .toList();
    }

    /**
     * The location that a user means by a path or a file's name.
     *
     * @throws UsageException unless that is just one
     */
    public static String find(Board board, String name) {
        List<String> all = locations(board);
        List<String> exact = all.stream()
                .filter(location -> location.equals(name)
                        || Source.of(location).isFile()
                                && Source.of(name).isFile()
                                && Path.of(location)
                                        .equals(Path.of(name).toAbsolutePath().normalize()))
                .toList();
        List<String> found = exact.isEmpty()
                ? all.stream()
                        .filter(location -> Source.of(location).isFile()
                                && Source.of(name).isFile()
                                && Path.of(location).endsWith(Path.of(name).normalize()))
                        .toList()
                : exact;
        if (found.size() > 1) {
            throw new UsageException(
                    "The board reads " + Formats.list(found) + ". Give the path of the one that you mean.");
        }
        return found.stream()
                .findFirst()
                .orElseThrow(() -> UsageException.unknown(
                        "file of the board",
                        name,
                        all.stream()
                                .map(location -> Source.of(location).isFile()
                                        ? Source.of(location).name()
                                        : location)
                                .toList()));
    }

    /** A card with some locations changed, and without the options that the new kind of file does not take. */
    public Card in(Card card, Map<String, String> moves) {
        return card.source()
                .filter(old -> Several.each(old).stream().map(Source::location).anyMatch(moves::containsKey))
                .map(old -> {
                    Source moved = Several.moved(old, location -> moves.getOrDefault(location, location))
                            .at(moves.getOrDefault(old.location(), old.location()));
                    tables.replace(old, moved.location());
                    if (kind(old).equals(kind(moved))) {
                        return card.withSource(moved);
                    }
                    Source fresh = moved.withOption("format", "");
                    Set<String> foreign = new HashSet<>(importers.settings().stream()
                            .map(Importers.Setting::name)
                            .toList());
                    importers.settings(fresh).forEach(setting -> foreign.remove(setting.name()));
                    return card.withSource(
                            foreign.stream().reduce(fresh, (source, name) -> source.withOption(name, ""), (a, b) -> b));
                })
                .orElse(card);
    }

    private static String kind(Source source) {
        return source.isFile()
                ? source.name().replaceFirst("^[^.]*$|^.*\\.", "").toLowerCase(Locale.ROOT)
                : source.location().replaceFirst("//.*", "");
    }

    /**
     * A warning for each time that a period is named by, or is one of some others, if its rows break off shortly before
     * their end.
     */
    static List<String> holes(Table rows, Stream<Field> others) {
        return Stream.concat(
                        rows.source().conditions().stream()
                                .filter(NamedPeriods::isRelative)
                                .map(condition -> rows.field(condition.field())),
                        others)
                .filter(time -> time.type() == FieldType.TEMPORAL)
                .flatMap(time -> Stream.of(Coverage.of(rows, time, List.of()).hole())
                        .filter(hole -> !hole.isEmpty())
                        .map(hole -> rows.source().name() + " has no rows from "
                                + Formats.time(hole.get(0), TimeUnit.DAY) + " to "
                                + Formats.time(hole.get(1), TimeUnit.DAY) + ". Check that it is whole, and that no "
                                + time.name() + " after that is mistyped."))
                .distinct()
                .toList();
    }

    /** A warning for each condition that names a date, and so stays where it is while the data moves on. */
    public static List<String> fixedDates(List<Figure> figures, List<Condition> meant) {
        return figures.stream()
                .map(figure -> figure.chart().table())
                .flatMap(rows -> rows.source().conditions().stream()
                        .filter(condition -> rows.field(condition.field()).type() == FieldType.TEMPORAL
                                && !condition.values().isEmpty()
                                && !NamedPeriods.isRelative(condition)
                                && !meant.contains(condition)
                                && rows.unfiltered().field(condition.field()).max()
                                        > rows.field(condition.field()).max()
                                && EnumSet.of(Filter.Test.IN, Filter.Test.BELOW, Filter.Test.AT_MOST)
                                        .contains(condition.test())))
                .distinct()
                .map(condition -> "The filter \"" + condition
                        + "\" names a fixed time, and leaves the newest rows out. One such as \"" + condition.field()
                        + " in last full month\" moves with the data.")
                .toList();
    }
}
