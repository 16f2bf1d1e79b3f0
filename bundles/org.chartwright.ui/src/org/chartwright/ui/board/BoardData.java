package org.chartwright.ui.board;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.chartwright.board.Card;
import org.chartwright.board.NewData;
import org.chartwright.chart.Document;
import org.chartwright.data.Condition;
import org.chartwright.data.Field;
import org.chartwright.data.Source;
import org.chartwright.data.Table;
import org.chartwright.data.model.Several;
import org.chartwright.ui.cards.CardStore;
import org.chartwright.ui.fields.FilterDialog;
import org.chartwright.ui.services.Services;
import org.chartwright.ui.support.BackgroundJob;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;

/** What the user does to the data of a whole board: filtering it, and putting next month's in its place. */
public record BoardData(CardStore store) {
    private Services services() {
        return store.services();
    }

    /** Runs once the table of a card, or the board's first, has been opened; without one, at once. */
    void withTable(Card card, Consumer<Optional<Table>> action) {
        Optional<Source> source = store.board().sourceOf(card);
        new BackgroundJob(services().display(), problem -> action.accept(Optional.empty()))
                .run("", monitor -> source.map(own -> store.tables().open(own, monitor)), action);
    }

    /** Asks for a field, and then for its rows. */
    void filter() {
        withTable(
                Card.of(Document.Kind.TEXT, ""),
                table -> table.ifPresent(own -> {
                    List<Condition> filters = store.setup().get().filters();
                    Function<String, String> label = name -> filters.stream()
                            .filter(filter -> filter.field().equals(name))
                            .map(Condition::toString)
                            .reduce((a, b) -> a + " and " + b)
                            .orElse(name);
                    List<String> names = Stream.concat(
                                    filters.stream().map(Condition::field),
                                    own.fields().stream().map(Field::name))
                            .distinct()
                            .toList();
                    choose("Filter the board", "Which field should all cards be filtered by?", names, label)
                            .ifPresent(name -> {
                                Consumer<List<Condition>> set = all -> store.change(
                                        "Filter the board", store.setup().get().withFilters(all));
                                if (own.fields().stream()
                                        .anyMatch(field -> field.name().equals(name))) {
                                    FilterDialog.edit(services().shell(), own, List.of(), name, filters, set);
                                } else {
                                    set.accept(filters.stream()
                                            .filter(filter -> !filter.field().equals(name))
                                            .toList());
                                }
                            });
                }));
    }

    /** Asks which file is to go, if there are several, and what comes in its place. */
    void replace() {
        List<String> locations = NewData.locations(store.board());
        (locations.size() == 1
                        ? Optional.of(locations.get(0))
                        : choose(
                                "Replace data",
                                "Which of the board's files is to be replaced?",
                                locations,
                                location -> location))
                .ifPresent(old -> {
                    String title =
                            "Choose the data that replaces " + Source.of(old).name();
                    (Several.isFolder(Source.of(old))
                                    ? services().editors().chooseFolder(title)
                                    : services().editors().choose(title).stream()
                                            .findFirst())
                            .ifPresent(fresh -> replace(old, fresh.path()));
                });
    }

    /** One step, which Undo takes back. */
    public void replace(String old, Path file) {
        NewData data = new NewData(services().toolkit().importers(), store.tables());
        String location = file.toAbsolutePath().normalize().toString();
        if (location.equals(old)) {
            store.reload();
        }
        store.change("Replace data", store.cards().get(), card -> data.in(card, Map.of(old, location)));
        services().status("The board now shows " + file.getFileName() + ".");
    }

    private Optional<String> choose(String title, String message, List<String> items, Function<String, String> label) {
        ElementListSelectionDialog dialog = new ElementListSelectionDialog(
                services().shell(), LabelProvider.createTextProvider(item -> label.apply(String.valueOf(item))));
        dialog.setTitle(title);
        dialog.setMessage(message);
        dialog.setHelpAvailable(false);
        dialog.setElements(items.toArray());
        return dialog.open() == Window.OK ? Optional.of(String.valueOf(dialog.getFirstResult())) : Optional.empty();
    }
}
