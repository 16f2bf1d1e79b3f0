package org.chartwright.board;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Figure;
import org.chartwright.chart.Report;
import org.chartwright.core.ContributionException;
import org.chartwright.core.DataException;
import org.chartwright.core.UsageException;
import org.chartwright.data.Condition;
import org.chartwright.data.Field;
import org.chartwright.data.FieldOverride;
import org.chartwright.data.Formula;
import org.chartwright.data.Source;
import org.chartwright.data.Table;
import org.chartwright.data.model.FullNames;
import org.chartwright.scene.Scene;
import org.chartwright.scene.Size;
import org.chartwright.scene.Theme;
import org.eclipse.core.runtime.IProgressMonitor;

/** Opens each table of a board once, and draws cards from them. */
public final class BoardTables {
    private final Toolkit toolkit;
    private final BiFunction<Source, IProgressMonitor, Table> opener;
    private final Map<Source, Table> tables = new ConcurrentHashMap<>();

    /** Opens sources with the given function, which may ask for passwords. */
    public BoardTables(Toolkit toolkit, BiFunction<Source, IProgressMonitor, Table> opener) {
        this.toolkit = toolkit;
        this.opener = opener;
    }

    /** Draws a chart card with its spec adjusted, or says why it cannot. */
    public Drawn draw(Card card, UnaryOperator<ChartSpec> adjust, Size size, IProgressMonitor monitor) {
        Source source = card.source().orElseThrow();
        try {
            ChartSpec spec = card.spec();
            if (source.isFile() && !Files.exists(source.path())) {
                return Drawn.Broken.of(
                        Drawn.Cause.DATA, "The file " + source.location() + " is gone. Find it again, or put it back.");
            }
            Table table;
            try {
                table = open(source, monitor);
            } catch (UsageException e) {
                // An override or a filter may name a column that has vanished. Only a filter's loss changes the chart.
                Source plain = new Source(source.location(), source.options(), Map.of(), List.of());
                Table bare = open(plain, monitor);
                Optional<Drawn> lost =
                        vanished(source.conditions().stream().map(Condition::field), source.formulas(), bare);
                if (lost.isPresent()) {
                    return lost.get();
                }
                Map<String, FieldOverride> kept = new HashMap<>(source.overrides());
                kept.keySet().retainAll(names(bare.derive(source.formulas(), monitor)));
                table = open(source.withBrief(source.brief().withFields(kept)), monitor);
            }
            Optional<Drawn> lost = vanished(
                    Stream.concat(
                            spec.fields().stream(), spec.filters().stream().map(Condition::field)),
                    spec.formulas(),
                    table);
            if (lost.isPresent()) {
                return lost.get();
            }
            return toolkit.idioms().find(spec.idiom()).isEmpty()
                    ? withoutIdiom(spec, table, monitor)
                    : new Drawn.Shown(toolkit.draw(table, adjust.apply(spec), size, monitor));
        } catch (DataException | UsageException | ContributionException e) {
            return Drawn.Broken.of(Drawn.Cause.OTHER, String.valueOf(e.getMessage()));
        }
    }

    private Drawn withoutIdiom(ChartSpec spec, Table table, IProgressMonitor monitor) {
        Table rows = spec.rows(table, monitor);
        Map<String, ChartSpec> replacements = new TreeMap<>();
        toolkit.idioms()
                .all()
                .forEach(type -> type.adopt(spec, rows).ifPresent(other -> replacements.put(type.name(), other)));
        return new Drawn.Broken(
                Drawn.Cause.IDIOM,
                "The chart type \"" + spec.idiom() + "\" is not installed. Install it, or choose another.",
                "",
                List.copyOf(replacements.keySet()),
                replacements);
    }

    private static List<String> names(Table table) {
        return table.fields().stream().map(Field::name).toList();
    }

    private static Optional<Drawn> vanished(Stream<String> needed, List<Formula> formulas, Table table) {
        List<String> known = Stream.concat(
                        names(table).stream(), formulas.stream().map(Formula::name))
                .toList();
        Stream<String> inputs = formulas.stream()
                .filter(formula -> !names(table).contains(formula.name()))
                .flatMap(formula -> formula.fields().stream())
                .filter(name ->
                        known.stream().noneMatch(FullNames.of(table, formulas).of(name)::equalsIgnoreCase));
        return Stream.concat(
                        needed.filter(name ->
                                !known.contains(FullNames.of(table, formulas).of(name))),
                        inputs)
                .findFirst()
                .map(name -> new Drawn.Broken(
                        Drawn.Cause.COLUMN,
                        table.source().name() + " no longer has the column \"" + name
                                + "\". Choose another in its place.",
                        name,
                        names(table),
                        Map.of()));
    }

    /** A table, opened on first use. */
    public synchronized Table open(Source source, IProgressMonitor monitor) {
        Table known = tables.get(source);
        if (known == null) {
            known = tables.values().stream()
                    .flatMap(other -> other.reinterpret(source, monitor).stream())
                    .findFirst()
                    .orElseGet(() -> opener.apply(source, monitor));
            tables.put(source, known);
        }
        return known;
    }

    /** A table, if it has been opened. */
    public Optional<Table> opened(Source source) {
        return Optional.ofNullable(tables.get(source));
    }

    /** The cards in reading order. A chart that cannot be drawn becomes a remark, and is passed to the listener. */
    public Report report(Board board, String title, double scale, Consumer<String> problems, IProgressMonitor monitor) {
        List<Figure> figures = new ArrayList<>();
        Map<Card, Scene> scenes = new IdentityHashMap<>();
        Map<Integer, List<String>> remarks = new HashMap<>();
        for (Card card : inReadingOrder(board.cards())) {
            String remark = card.text();
            Drawn drawn = card.isChart()
                    ? draw(card, spec -> spec, Size.nearest(card.width(), card.height()), monitor)
                    : null;
            if (drawn instanceof Drawn.Shown shown) {
                figures.add(shown.figure());
                scenes.put(card, shown.figure().scene());
                continue;
            }
            if (drawn instanceof Drawn.Broken broken) {
                remark = "A chart is missing here. " + broken.message();
                problems.accept(broken.message());
            }
            scenes.put(card, Sheet.note(remark, card.width(), card.height(), Theme.LIGHT));
            remarks.computeIfAbsent(figures.size(), at -> new ArrayList<>()).add(remark);
        }
        Map<Source, Table> used = new LinkedHashMap<>();
        figures.forEach(figure -> used.putIfAbsent(
                figure.chart().source().source(), figure.chart().source()));
        return new Report(
                title,
                List.copyOf(used.values()),
                used.values().stream()
                        .flatMap(table -> table.notes().stream())
                        .distinct()
                        .toList(),
                figures,
                remarks,
                scale,
                Sheet.of(title, board.cards(), scenes));
    }

    /** Row by row, where a row is the cards that start in the upper half of its first. */
    private static List<Card> inReadingOrder(List<Card> cards) {
        List<Card> rest = new ArrayList<>(cards);
        rest.sort(Comparator.comparingInt(Card::y));
        List<Card> ordered = new ArrayList<>();
        while (!rest.isEmpty()) {
            Card first = rest.get(0);
            List<Card> row = rest.subList(0, (int) rest.stream()
                    .filter(card -> card.y() <= first.y() + Math.max(0, first.height()) / 2)
                    .count());
            row.sort(Comparator.comparingInt(Card::x));
            ordered.addAll(row);
            row.clear();
        }
        return ordered;
    }

    /** Returns the tables opened so far, for the caller to close. The next card opens its table afresh. */
    public List<Table> forget() {
        List<Table> opened = List.copyOf(tables.values());
        tables.clear();
        return opened;
    }
}
