package org.chartwright.ui.cards;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.chartwright.board.Board;
import org.chartwright.board.BoardTables;
import org.chartwright.board.Card;
import org.chartwright.board.LiveText;
import org.chartwright.board.Setup;
import org.chartwright.chart.ChartSpec;
import org.chartwright.core.DataException;
import org.chartwright.data.Condition;
import org.chartwright.data.Source;
import org.chartwright.recommend.Request;
import org.chartwright.ui.services.Input;
import org.chartwright.ui.services.Services;
import org.chartwright.ui.services.SharedBriefs;
import org.chartwright.ui.services.TablePool;
import org.chartwright.ui.support.History;
import org.chartwright.ui.support.Watched;
import org.eclipse.gef.commands.Command;

/** The cards of one editor, their tables, and the undoable commands that change them. */
public final class CardStore {
    private record Placed(CardModel model, Card card) {}

    private record State(List<Placed> cards, Setup setup) {}

    private final Services services;
    private final UnaryOperator<ChartSpec> colours;
    private final Watched<Setup> setup = new Watched<>(Setup.NONE);
    private final Watched<Integer> page = new Watched<>(0);
    private final TablePool.Lease lease;
    private final BoardTables tables;
    private final Runnable stopListening;
    private final History history = new History();
    private final Watched<List<CardModel>> cards = new Watched<>(List.of());
    private final Watched<Request> request = new Watched<>(Request.DEFAULT);

    /** @param themed whether its charts take the board's colours */
    CardStore(Services services, boolean themed) {
        colours = spec -> themed ? setup.get().coloured(spec) : spec;
        this.services = services;
        lease = services.tables().lease();
        tables = new BoardTables(lease::open);
        stopListening = services.briefs()
                .listen(
                        this,
                        change -> history.stack()
                                .execute(arrange("Change the brief", cards.get(), model -> following(model, change))));
    }

    public Services services() {
        return services;
    }

    public BoardTables tables() {
        return tables;
    }

    public History history() {
        return history;
    }

    /** From back to front. */
    public Watched<List<CardModel>> cards() {
        return cards;
    }

    public Watched<Setup> setup() {
        return setup;
    }

    /** The page that is shown, from 0. Turning it is no edit. */
    public Watched<Integer> page() {
        return page;
    }

    /** The cards of a page, from back to front. */
    public List<CardModel> on(int index) {
        return cards.get().stream()
                .filter(model -> model.card().get().page() == index)
                .toList();
    }

    /** The cards as they would be saved. */
    public Board board() {
        return new Board(cards.get().stream().map(model -> model.card().get()).toList(), setup.get(), new JsonObject());
    }

    /** The same as they are drawn now. */
    public Board shown() {
        return board().with(cards.get().stream().map(this::shown).toList());
    }

    /** A spec in the colours that it is drawn in. */
    ChartSpec coloured(ChartSpec spec) {
        return colours.apply(spec);
    }

    /** What the user said of the target, roles and ties, which steers suggestions. */
    Watched<Request> request() {
        return request;
    }

    public CardModel create(Card card) {
        return new CardModel(this, card);
    }

    void load(Board stored) {
        enter(new State(
                stored.cards().stream()
                        .map(card -> new Placed(create(card), card))
                        .toList(),
                stored.setup()));
    }

    private void enter(State state) {
        List<Placed> next = state.cards;
        if (!state.setup.equals(setup.get())) {
            setup.set(state.setup);
        }
        List<CardModel> models = next.stream().map(Placed::model).toList();
        cards.get().stream().filter(model -> !models.contains(model)).forEach(CardModel::stop);
        next.stream()
                .filter(own -> !own.card.equals(own.model.card().get()))
                .forEach(own -> own.model.card().set(own.card));
        if (!models.equals(cards.get())) {
            cards.set(models);
        }
        page.set(Math.max(0, Math.min(page.get(), state.setup.pages().size() - 1)));
        draw(false);
    }

    /** Draws the charts that have changed, or all. */
    void draw(boolean all) {
        cards.get().forEach(model -> model.draw(all));
    }

    /** Draws everything from the data as it is now. */
    public void reload() {
        lease.expire();
        tables.forget();
        draw(true);
    }

    /** The other charts of a card's table whose selected marks filter it. */
    List<CardModel> filtering(CardModel model) {
        Function<CardModel, Optional<String>> table = own ->
                own.card().get().source().map(source -> Input.table(source).identity());
        return cards.get().stream()
                .filter(other -> other != model
                        && other.card().get().filtersOthers()
                        && table.apply(other).equals(table.apply(model))
                        && other.subset().isPresent())
                .toList();
    }

    /** A card as it is drawn now, with those filters. They are never stored. */
    public Card shown(CardModel model) {
        try {
            return filtering(model).stream()
                    .flatMap(other -> other.subset().stream())
                    .reduce(
                            model.card().get(),
                            (card, subset) -> card.withSpec(subset.keptIn(card.spec())),
                            (first, second) -> second);
        } catch (DataException e) {
            return model.card().get();
        }
    }

    /** A command that leaves these cards in this order, each as a function makes it. */
    public Command arrange(String label, List<CardModel> order, Function<CardModel, Card> card) {
        return arrange(label, order, card, setup.get());
    }

    private Command arrange(String label, List<CardModel> order, Function<CardModel, Card> card, Setup after) {
        return History.step(
                label,
                new State(
                        cards.get().stream()
                                .map(model -> new Placed(model, model.card().get()))
                                .toList(),
                        setup.get()),
                new State(
                        order.stream()
                                .map(model -> new Placed(model, card.apply(model)))
                                .toList(),
                        after),
                this::enter);
    }

    /** Runs such a command, which also changes what holds for the whole board. */
    public void change(String label, List<CardModel> order, Function<CardModel, Card> card, Setup after) {
        history.stack().execute(arrange(label, order, card, after));
    }

    /** Runs a command that changes only that. */
    public void change(String label, Setup after) {
        change(label, cards.get(), model -> model.card().get(), after);
    }

    Command changing(String label, List<CardModel> models, UnaryOperator<Card> change) {
        return arrange(
                label,
                cards.get(),
                model -> models.contains(model)
                        ? change.apply(model.card().get())
                        : model.card().get());
    }

    /** Runs a command that changes some cards. */
    public void change(String label, List<CardModel> models, UnaryOperator<Card> change) {
        history.stack().execute(changing(label, models, change));
    }

    /** Runs a command that adds or removes cards. */
    public void replace(String label, List<CardModel> after) {
        history.stack().execute(arrange(label, after, model -> model.card().get()));
    }

    /** Gives a card another source. A change of its brief also goes to the other cards and editors of its table. */
    void setSource(CardModel edited, Source changed) {
        Optional<SharedBriefs.Change> change =
                SharedBriefs.between(edited.subject().source(), changed);
        history.stack()
                .execute(services.briefs()
                        .telling(
                                arrange(
                                        "Change the table",
                                        cards.get(),
                                        model -> model == edited
                                                ? model.card().get().withSource(changed)
                                                : change.map(own -> following(model, own))
                                                        .orElse(model.card().get())),
                                this,
                                change));
    }

    private static Card following(CardModel model, SharedBriefs.Change change) {
        Card card = model.card().get();
        ChartSpec spec = model.subject().spec();
        List<String> used = Stream.of(
                        spec.fields().stream(),
                        LiveText.of(card.text()).figures().stream().flatMap(figure -> figure.columns().stream()),
                        spec.filters().stream().map(Condition::field),
                        spec.formulas().stream().flatMap(formula -> formula.fields().stream()))
                .flatMap(each -> each)
                .toList();
        return card.source()
                .map(source -> card.withSource(change.applyTo(source, used)))
                .orElse(card);
    }

    void dispose() {
        stopListening.run();
        cards.get().forEach(CardModel::stop);
        lease.close();
    }
}
