package org.chartwright.ui.card;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.chartwright.board.Card;
import org.chartwright.board.Drawn;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Figure;
import org.chartwright.core.DataException;
import org.chartwright.core.Json;
import org.chartwright.core.UsageException;
import org.chartwright.scene.Mark;
import org.chartwright.scene.Size;
import org.chartwright.ui.Latest;
import org.chartwright.ui.Shown;
import org.chartwright.ui.Watched;
import org.eclipse.core.runtime.NullProgressMonitor;

/** A card in an editor, with its drawing. The drawing follows the card in the background. */
public final class CardModel {
    private static final Object PREVIEW = new Object();

    private final Desk desk;
    private final Latest job;
    private final Watched<Card> card;
    private final Watched<Optional<Drawn>> drawn = new Watched<>(Optional.empty());
    private final Watched<OptionalInt> mark = new Watched<>(OptionalInt.empty());
    private Object drawnFor = "";

    CardModel(Desk desk, Card first) {
        this.desk = desk;
        card = new Watched<>(first);
        job = new Latest(
                desk.studio().display(),
                message -> drawn.set(Optional.of(Drawn.Broken.of(Drawn.Cause.OTHER, message))));
    }

    public Watched<Card> card() {
        return card;
    }

    /** Empty for a note, and until a chart's first drawing. */
    public Watched<Optional<Drawn>> drawn() {
        return drawn;
    }

    /** The index of the selected mark. */
    Watched<OptionalInt> mark() {
        return mark;
    }

    public Optional<Figure> figure() {
        return drawn.get().filter(Drawn.Shown.class::isInstance).map(shown -> ((Drawn.Shown) shown).figure());
    }

    Optional<Drawn.Broken> broken() {
        return drawn.get().filter(Drawn.Broken.class::isInstance).map(Drawn.Broken.class::cast);
    }

    Optional<Mark> selectedMark() {
        return figure().flatMap(figure -> mark.get().stream()
                .boxed()
                .findFirst()
                .filter(index -> index < figure.scene().marks().size())
                .map(figure.scene().marks()::get));
    }

    /** The chart with the user's spec, which is ahead of the drawing while that is being made. */
    Optional<Chart> chart() {
        try {
            return figure().map(figure -> desk.studio()
                    .toolkit()
                    .idioms()
                    .bind(card.get().spec(), figure.chart().source(), new NullProgressMonitor()));
        } catch (UsageException | DataException e) {
            return Optional.empty();
        }
    }

    Optional<Shown> shown() {
        return figure().map(figure -> new Shown(
                figure.chart().source(), card.get().spec(), figure.scene().title(), size()));
    }

    private Size size() {
        return Size.nearest(card.get().width(), card.get().height());
    }

    void set(Card next) {
        card.set(next);
        draw(false);
    }

    /** Draws the chart, unless it has only moved and nothing forces it. */
    void draw(boolean force) {
        Card current = card.get();
        Size size = size();
        Object key = List.of(current.source(), Json.child(current.json(), "spec"), size);
        if (current.isChart() && (force || !key.equals(drawnFor))) {
            drawnFor = key;
            job.run(
                    drawn.get().isEmpty() ? "Drawing a chart" : "",
                    monitor -> desk.tables().draw(current, desk.studio()::onScreen, size, monitor),
                    result -> {
                        mark.set(OptionalInt.empty());
                        drawn.set(Optional.of(result));
                    });
        }
    }

    /** Shows an option's value while its handle is being dragged. The card does not change. */
    void preview(String option, String value) {
        Size size = size();
        drawnFor = PREVIEW;
        figure().ifPresent(figure -> job.runNext(
                monitor -> {
                    Chart chart = desk.studio()
                            .toolkit()
                            .idioms()
                            .bind(
                                    figure.chart().spec().withOption(option, value),
                                    figure.chart().source(),
                                    monitor);
                    return new Figure(chart, chart.layOut(size, figure.finding()), figure.finding(), List.of());
                },
                result -> drawn.set(Optional.of(new Drawn.Shown(result)))));
    }

    boolean isPreviewing() {
        return drawnFor == PREVIEW;
    }

    void stop() {
        job.drop();
        drawnFor = "";
    }
}
