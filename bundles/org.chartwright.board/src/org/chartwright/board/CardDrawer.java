package org.chartwright.board;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Figure;
import org.chartwright.core.ContributionException;
import org.chartwright.core.DataException;
import org.chartwright.core.Ids;
import org.chartwright.core.UsageException;
import org.chartwright.data.Condition;
import org.chartwright.data.Field;
import org.chartwright.data.FieldOverride;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Formula;
import org.chartwright.data.Source;
import org.chartwright.data.Table;
import org.chartwright.data.model.FullNames;
import org.chartwright.scene.Size;
import org.eclipse.core.runtime.IProgressMonitor;

/** Makes of a board's cards what the data gives now. */
public record CardDrawer(Toolkit toolkit, BoardTables tables, Board board, IProgressMonitor monitor) {
    /** Options that name values, which other data may not have or may outgrow. */
    private static final List<String> FRAGILE = List.of("emphasis", "colours", "reference", "x-range", "y-range");

    /** Draws a card, a chart with its spec adjusted, or says why it cannot. */
    public Drawn draw(Card card, UnaryOperator<ChartSpec> adjust) {
        return card.isChart()
                ? guarded(() -> chart(card, adjust))
                : card.isLive() ? words(card) : new Drawn.Written(card.text(), Optional.empty(), List.of());
    }

    private static Drawn guarded(Supplier<Drawn> drawing) {
        try {
            return drawing.get();
        } catch (DataException | UsageException | ContributionException e) {
            return Drawn.Broken.of(Drawn.Cause.OTHER, String.valueOf(e.getMessage()));
        }
    }

    private Drawn chart(Card card, UnaryOperator<ChartSpec> adjust) {
        ChartSpec spec = card.spec();
        return onTable(
                card,
                Stream.concat(spec.fields().stream(), spec.filters().stream().map(Condition::field))
                        .toList(),
                spec.formulas(),
                (table, filters) -> {
                    if (toolkit.idioms().find(spec.idiom()).isEmpty()) {
                        return withoutIdiom(spec, table);
                    }
                    List<String> warnings = new ArrayList<>();
                    Figure figure = lenient(
                            table,
                            adjust.apply(spec.withFilters(Stream.concat(filters.stream(), spec.filters().stream())
                                    .distinct()
                                    .toList())),
                            Size.nearest(card.width(), card.height()),
                            warnings);
                    if (pointsAtAnother(figure.chart())) {
                        figure = toolkit.draw(
                                table,
                                figure.chart().spec().withOption("annotate", ""),
                                Size.nearest(card.width(), card.height()),
                                monitor);
                    }
                    warnings.addAll(StaleWords.of(figure));
                    warnings.addAll(doubts(card, "\"" + figure.scene().title() + "\"", table, filters));
                    Chart chart = figure.chart();
                    warnings.addAll(NewData.holes(
                            chart.table(),
                            chart.bindings().stream()
                                    .filter(time -> Headlines.are(chart.type()) && time.isTime())
                                    .map(Binding::field)));
                    return new Drawn.Shown(
                            new Figure(
                                    figure.chart(),
                                    figure.scene().inFont(board.setup().brand().font()),
                                    figure.finding(),
                                    figure.reasons()),
                            warnings);
                });
    }

    /** A warning if a card is not under all of its filters. */
    private List<String> doubts(Card card, String name, Table table, List<Condition> filters) {
        return board.setup().filtersOf(card).stream().allMatch(filter -> filters.contains(filter) || has(table, filter))
                ? List.of()
                : List.of(name + " is not under all of the board's filters, since its table lacks their columns.");
    }

    /** A pinned chart names the annotations of the finding that it had then. Today's may need others. */
    private static boolean pointsAtAnother(Chart chart) {
        return Condition.items(chart.common("annotate")).stream()
                .anyMatch(kind -> !kind.equalsIgnoreCase("none")
                        && chart.annotations().stream()
                                .noneMatch(drawn -> Ids.of(drawn.kind()).equalsIgnoreCase(kind)));
    }

    /** Leaves out the options that keep the chart from being drawn, and says so. */
    private Figure lenient(Table table, ChartSpec spec, Size size, List<String> warnings) {
        try {
            return toolkit.draw(table, spec, size, monitor);
        } catch (UsageException first) {
            List<String> set =
                    FRAGILE.stream().filter(spec.options()::containsKey).toList();
            if (set.isEmpty()) {
                throw first;
            }
            ChartSpec kept = set.stream().reduce(spec, (all, name) -> all.withOption(name, ""), (a, b) -> b);
            Figure figure = toolkit.draw(table, kept, size, monitor);
            for (String name : set) {
                try {
                    ChartSpec more =
                            kept.withOption(name, requireNonNull(spec.options().get(name)));
                    figure = toolkit.draw(table, more, size, monitor);
                    kept = more;
                } catch (UsageException e) {
                    warnings.add(
                            "\"" + figure.scene().title() + "\" is drawn without its " + name + ". " + e.getMessage());
                }
            }
            return figure;
        }
    }

    private Drawn withoutIdiom(ChartSpec spec, Table table) {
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

    private Drawn words(Card card) {
        List<Drawn.Broken> faults = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        String text = LiveText.of(card.text()).filled(figure -> {
            Drawn value = guarded(() -> onTable(card, figure.columns(), List.of(), (table, filters) -> {
                FigureValue computed = new FigureValue(figure, table, filters, monitor);
                return new Drawn.Written(
                        computed.text(),
                        Optional.empty(),
                        Stream.concat(
                                        doubts(card, figure.toString(), table, filters).stream(),
                                        computed.warnings().stream())
                                .toList());
            }));
            warnings.addAll(value.warnings());
            value.fault()
                    .map(fault -> fault.cause() == Drawn.Cause.OTHER
                            ? Drawn.Broken.of(fault.cause(), figure + " has no value. " + fault.message())
                            : fault)
                    .ifPresent(faults::add);
            return value instanceof Drawn.Written written ? written.text() : "[?]";
        });
        return new Drawn.Written(text, faults.stream().findFirst(), warnings);
    }

    /** Does some work with a card's table and the board's filters on it, unless the table or a column is gone. */
    private Drawn onTable(
            Card card, List<String> columns, List<Formula> formulas, BiFunction<Table, List<Condition>, Drawn> work) {
        Source source = board.sourceOf(card)
                .orElseThrow(() -> new UsageException("The board has no table yet. Pin a chart to it."));
        if (source.isFile() && !Files.exists(source.path())) {
            return Drawn.Broken.of(
                    Drawn.Cause.DATA, "The file " + source.location() + " is gone. Find it again, or put it back.");
        }
        MissingColumns missing = new MissingColumns(board, card, tables, monitor);
        Table table;
        try {
            table = tables.open(source, monitor);
        } catch (UsageException e) {
            // An override or a filter may name a column that has vanished. Only a filter's loss changes the chart.
            Table bare = tables.open(new Source(source.location(), source.options(), Map.of(), List.of()), monitor);
            Optional<Drawn.Broken> lost =
                    missing.among(source.conditions().stream().map(Condition::field), source.formulas(), bare);
            if (lost.isPresent()) {
                return lost.get();
            }
            Map<String, FieldOverride> kept = new HashMap<>(source.overrides());
            kept.keySet()
                    .retainAll(bare.derive(source.formulas(), monitor).fields().stream()
                            .map(Field::name)
                            .toList());
            table = tables.open(source.withBrief(source.brief().withFields(kept)), monitor);
        }
        Table opened = table;
        List<Condition> filters = board.setup().filtersOf(card).stream()
                .filter(filter -> has(opened, filter) || !isOfAnotherTable(filter))
                // A card that opts out of the report's period stays out of another one too.
                .filter(filter -> !card.ignoresFilters()
                        || filter.test() != Filter.Test.IN
                        || !has(opened, filter)
                        || opened.field(filter.field()).type() != FieldType.TEMPORAL)
                .toList();
        return missing.among(Stream.concat(columns.stream(), filters.stream().map(Condition::field)), formulas, table)
                .map(Drawn.class::cast)
                .orElseGet(() -> work.apply(opened, filters));
    }

    private static boolean has(Table table, Condition filter) {
        String name = FullNames.of(table, List.of()).of(filter.field());
        return table.fields().stream().anyMatch(field -> field.name().equals(name));
    }

    private boolean isOfAnotherTable(Condition filter) {
        return board.cards().stream()
                .flatMap(card -> card.source().stream())
                .distinct()
                .anyMatch(source -> {
                    try {
                        return has(tables.open(source, monitor), filter);
                    } catch (DataException | UsageException e) {
                        return false;
                    }
                });
    }
}
