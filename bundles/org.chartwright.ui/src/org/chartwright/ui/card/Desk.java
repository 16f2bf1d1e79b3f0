package org.chartwright.ui.card;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.chartwright.board.BoardTables;
import org.chartwright.board.Card;
import org.chartwright.chart.ChartSpec;
import org.chartwright.ui.Studio;
import org.chartwright.ui.TablePool;
import org.chartwright.ui.Watched;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.CommandStack;

/** The cards of one editor, their tables, and the undoable commands that change them. */
public final class Desk {
    private final Studio studio;
    private final TablePool.Lease lease;
    private final BoardTables tables;
    private final CommandStack stack = new CommandStack();
    private final Watched<List<CardModel>> cards = new Watched<>(List.of());

    Desk(Studio studio) {
        this.studio = studio;
        lease = studio.tables().lease();
        tables = new BoardTables(studio.toolkit(), lease::open);
    }

    Studio studio() {
        return studio;
    }

    BoardTables tables() {
        return tables;
    }

    public CommandStack stack() {
        return stack;
    }

    /** From back to front. */
    public Watched<List<CardModel>> cards() {
        return cards;
    }

    void load(List<Card> stored) {
        setCards(stored.stream().map(card -> new CardModel(this, card)).toList());
    }

    private void setCards(List<CardModel> next) {
        cards.get().stream().filter(model -> !next.contains(model)).forEach(CardModel::stop);
        cards.set(next);
        next.forEach(model -> model.draw(false));
    }

    void redraw() {
        cards.get().forEach(model -> model.draw(true));
    }

    /** Draws everything from the data as it is now. */
    void reload() {
        lease.expire();
        tables.forget();
        redraw();
    }

    /** A command that changes some cards. */
    Command change(String label, List<CardModel> models, UnaryOperator<Card> change) {
        List<Card> before = models.stream().map(model -> model.card().get()).toList();
        List<Card> after = before.stream().map(change).toList();
        Function<List<Card>, Runnable> apply = values -> () ->
                IntStream.range(0, models.size()).forEach(i -> models.get(i).set(values.get(i)));
        return new Swap(label, !after.equals(before), apply.apply(after), apply.apply(before));
    }

    /** Runs a command that changes one chart's spec. */
    void changeSpec(String label, CardModel model, ChartSpec spec) {
        stack.execute(change(label, List.of(model), card -> card.withSpec(spec)));
    }

    /** Runs a command that adds or removes cards. */
    void replace(String label, List<CardModel> after) {
        List<CardModel> before = cards.get();
        stack.execute(new Swap(label, !after.equals(before), () -> setCards(after), () -> setCards(before)));
    }

    void dispose() {
        cards.get().forEach(CardModel::stop);
        lease.close();
    }

    /** Goes from one state to another, and back. */
    private static final class Swap extends Command {
        private final boolean changes;
        private final Runnable forth;
        private final Runnable back;

        Swap(String label, boolean changes, Runnable forth, Runnable back) {
            super(label);
            this.changes = changes;
            this.forth = forth;
            this.back = back;
        }

        @Override
        public boolean canExecute() {
            return changes;
        }

        @Override
        public void execute() {
            forth.run();
        }

        @Override
        public void undo() {
            back.run();
        }
    }
}
