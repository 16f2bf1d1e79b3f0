package org.chartwright.ui.cards;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chartwright.board.Board;
import org.chartwright.board.Card;
import org.chartwright.board.CardDrawer;
import org.chartwright.board.Drawn;
import org.chartwright.board.LiveText;
import org.chartwright.chart.Chart;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Figure;
import org.chartwright.core.Json;
import org.chartwright.data.Formats;
import org.chartwright.data.Source;
import org.chartwright.data.Table;
import org.chartwright.scene.Datum;
import org.chartwright.scene.Mark;
import org.chartwright.scene.Size;
import org.chartwright.ui.compose.ChartEdits;
import org.chartwright.ui.rows.Subset;
import org.chartwright.ui.services.ShownChart;
import org.chartwright.ui.support.BackgroundJob;
import org.chartwright.ui.support.Watched;

/** A card in an editor, with its drawing and its selected marks. The drawing follows the card in the background. */
public final class CardModel {
    /** So many marks can be named one by one in a formula. */
    private static final int MOST_LISTED = 20;

    private static final Object PREVIEW = new Object();

    /**
     * The indices of some marks.
     *
     * @param swept whether they were brushed over, and so stand for a range
     */
    public record Marks(List<Integer> indices, boolean swept) {
        public static final Marks NONE = new Marks(List.of(), false);
    }

    private final CardStore store;
    private final BackgroundJob job;
    private final CardSubject subject;
    private final Watched<Card> card;
    private final Watched<Optional<Drawn>> drawn = new Watched<>(Optional.empty());
    private final Watched<Marks> marks = new Watched<>(Marks.NONE);
    private Optional<Table> table = Optional.empty();
    private Object drawnFor = "";

    CardModel(CardStore store, Card first) {
        this.store = store;
        card = new Watched<>(first);
        subject = new CardSubject(store, this);
        job = new BackgroundJob(
                store.services().display(),
                message -> drawn.set(Optional.of(Drawn.Broken.of(Drawn.Cause.OTHER, message))));
    }

    public Watched<Card> card() {
        return card;
    }

    public CardSubject subject() {
        return subject;
    }

    /** Empty for words without figures, and until the first drawing. */
    public Watched<Optional<Drawn>> drawn() {
        return drawn;
    }

    public Watched<Marks> marks() {
        return marks;
    }

    /** Its table as it was last opened. */
    public Optional<Table> table() {
        return table;
    }

    public Optional<Figure> figure() {
        return drawn.get().filter(Drawn.Shown.class::isInstance).map(shown -> ((Drawn.Shown) shown).figure());
    }

    public Optional<Drawn.Broken> broken() {
        return drawn.get()
                .filter(own -> own instanceof Drawn.Broken && !isBlank())
                .map(Drawn.Broken.class::cast);
    }

    /** What keeps its chart, or a figure in its words, from being drawn. */
    public Optional<Drawn.Broken> fault() {
        return drawn.get().filter(any -> !isBlank()).flatMap(Drawn::fault);
    }

    /** What its owner should look at. */
    public List<String> warnings() {
        return drawn.get()
                .map(own -> own instanceof Drawn.Written
                        ? own.fault().map(Drawn.Broken::message).stream().toList()
                        : own.warnings())
                .orElse(List.of());
    }

    /** Its words as they are shown, with dots for figures that are still being computed. */
    public String words() {
        Card own = card.get();
        return drawn.get()
                .filter(Drawn.Written.class::isInstance)
                .map(written -> ((Drawn.Written) written).text())
                .orElseGet(() -> own.isLive() ? LiveText.of(own.text()).filled(figure -> "…") : own.text());
    }

    /** Whether it is a chart that has no field yet. */
    public boolean isBlank() {
        return Json.find(Json.child(card.get().json(), "spec"), "idiom").equals(Optional.of(ChartEdits.BLANK.idiom()));
    }

    List<Mark> selectedMarks() {
        List<Mark> all = marks.get().indices.isEmpty()
                ? List.of()
                : figure().map(figure -> figure.scene().marks()).orElse(List.of());
        return marks.get().indices.stream()
                .filter(index -> index < all.size())
                .map(all::get)
                .toList();
    }

    /** The selected marks as one. */
    public Optional<Datum> selection() {
        List<Datum> data = selectedMarks().stream().map(Mark::datum).toList();
        return figure().filter(any -> !data.isEmpty())
                .map(figure -> new Datum(
                        data.size() == 1
                                ? data.get(0).entries()
                                : List.of(Datum.Entry.of("Selected", Formats.count(data.size(), "mark"))),
                        Subset.hull(figure.chart(), data, marks.get().swept)));
    }

    /** The same with filters for no more than their own rows. */
    Optional<Datum> exactSelection() {
        return selection()
                .map(datum -> isScattered(datum)
                        ? new Datum(
                                datum.entries(),
                                List.of(Subset.anyMark(selectedMarks().stream()
                                        .map(Mark::datum)
                                        .toList())))
                        : datum);
    }

    /** Whether they were picked one by one, and what they have in common would take in other marks. */
    private boolean isScattered(Datum selection) {
        int count = selectedMarks().size();
        return !marks.get().swept && count <= MOST_LISTED && Subset.overreaches(selection.rows(), count);
    }

    /** The rows behind them. */
    public Optional<Subset> subset() {
        return selection().flatMap(datum -> {
            Chart chart = figure().orElseThrow().chart();
            List<Mark> selected = selectedMarks();
            if (!isScattered(datum)) {
                return Subset.of(chart, datum.rows());
            }
            List<Subset> each = selected.stream()
                    .flatMap(mark -> Subset.of(chart, mark.datum().rows()).stream())
                    .toList();
            return Optional.of(each)
                    .filter(all -> all.size() == selected.size())
                    .map(all -> Subset.anyOf(all, chart.table()));
        });
    }

    Optional<ShownChart> shown() {
        return figure().map(figure -> new ShownChart(
                figure.chart().source(),
                figure.chart()
                        .spec()
                        .withOption("theme", card.get().spec().options().getOrDefault("theme", "")),
                figure.scene().title(),
                size()));
    }

    private Size size() {
        return Size.nearest(card.get().width(), card.get().height());
    }

    /** Changes the card outside of any command. */
    public void set(Card next) {
        card.set(next);
        draw(false);
    }

    /** Draws the chart, unless it has only moved and nothing forces it. */
    void draw(boolean force) {
        Card current = store.shown(this);
        Board board = store.board();
        boolean computed = current.isChart()
                || current.isLive() && !LiveText.of(current.text()).figures().isEmpty();
        Optional<Source> source = board.sourceOf(current);
        Object key = List.of(
                source,
                Json.child(current.json(), "spec"),
                current.isChart() ? size() : current.text(),
                board.setup().filtersOf(current),
                board.setup().brand());
        if (!computed && drawn.get().isPresent()) {
            stop();
            drawn.set(Optional.empty());
        }
        if (computed && (force || !key.equals(drawnFor))) {
            drawnFor = key;
            job.run(
                    drawn.get().isEmpty() ? "Drawing a chart" : "",
                    monitor -> {
                        Drawn result = new CardDrawer(store.services().toolkit(), store.tables(), board, monitor)
                                .draw(current, spec -> store.services().onScreen(store.coloured(spec)));
                        return Map.entry(
                                result,
                                source.filter(any -> current.isChart())
                                        .flatMap(store.tables()::opened)
                                        .or(() -> result instanceof Drawn.Shown shown
                                                ? Optional.of(
                                                        shown.figure().chart().source())
                                                : Optional.empty()));
                    },
                    result -> {
                        table = result.getValue().or(() -> table);
                        drawn.set(Optional.of(result.getKey()));
                        if (!marks.get().equals(Marks.NONE)) {
                            marks.set(Marks.NONE);
                        }
                    });
        }
    }

    /** Shows another spec while a handle is being dragged. The card does not change. */
    void preview(ChartSpec spec) {
        Size size = size();
        drawnFor = PREVIEW;
        figure().ifPresent(figure -> job.runNext(
                monitor -> {
                    Chart chart = store.services()
                            .toolkit()
                            .idioms()
                            .bind(spec, figure.chart().source(), monitor)
                            .pointing(figure.chart().annotations());
                    return new Figure(chart, chart.layOut(size, figure.finding()), figure.finding(), List.of());
                },
                result -> drawn.set(Optional.of(new Drawn.Shown(result, List.of())))));
    }

    boolean isPreviewing() {
        return drawnFor == PREVIEW;
    }

    void stop() {
        job.drop();
        subject.stop();
        drawnFor = "";
    }
}
