package org.chartwright.ui.cards;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.chart.ChartSpec;
import org.chartwright.core.DataException;
import org.chartwright.core.UsageException;
import org.chartwright.data.Condition;
import org.chartwright.data.Source;
import org.chartwright.recommend.Request;
import org.chartwright.ui.compose.ChartEdits;
import org.chartwright.ui.compose.Composer;
import org.chartwright.ui.rows.Subset;
import org.chartwright.ui.services.Subject;
import org.chartwright.ui.support.BackgroundJob;
import org.chartwright.ui.support.History;

/** One chart card, as the views and the shelves change it. */
public final class CardSubject implements Subject, ChartEdits {
    private record Edit(String label, BiFunction<Composer, ChartSpec, ChartSpec> change, Consumer<String> onDone) {}

    private final CardStore store;
    private final CardModel model;
    private final BackgroundJob job;

    /** The first is being worked out. */
    private final Deque<Edit> waiting = new ArrayDeque<>();

    CardSubject(CardStore store, CardModel model) {
        this.store = store;
        this.model = model;
        job = new BackgroundJob(store.services().display(), this::finish);
    }

    @Override
    public Source source() {
        return model.card().get().source().orElseThrow();
    }

    @Override
    public void setSource(Source changed) {
        store.setSource(model, changed);
    }

    @Override
    public Request request() {
        return store.request().get();
    }

    @Override
    public void steer(UnaryOperator<Request> change) {
        store.history()
                .stack()
                .execute(History.step("Steer", request(), change.apply(request()), store.request()::set));
    }

    @Override
    public List<String> picked() {
        return spec().fields();
    }

    @Override
    public void pick(String field, boolean on) {
        edit(
                on ? "Add " + field : "Remove " + field,
                (composer, spec) -> composer.showing(
                        spec,
                        Stream.concat(
                                        spec.fields().stream().filter(other -> !other.equals(field)),
                                        Stream.of(field).filter(any -> on))
                                .toList()));
    }

    @Override
    public List<Condition> filters() {
        return Subset.joined(Subset.joined(source().conditions(), spec().filters()), linked());
    }

    private List<Condition> linked() {
        return store.filtering(model).stream()
                .flatMap(other -> other.subset().stream())
                .flatMap(subset -> subset.conditions().stream())
                .toList();
    }

    /** A filter that comes from another card goes with that card's selection. */
    @Override
    public void setFilters(List<Condition> conditions) {
        List<Condition> linked = linked();
        if (!conditions.containsAll(linked)) {
            store.filtering(model).forEach(other -> other.marks().set(CardModel.Marks.NONE));
        }
        Map<Boolean, List<Condition>> ofSource = conditions.stream()
                .filter(condition -> !linked.contains(condition))
                .collect(Collectors.partitioningBy(source().conditions()::contains));
        store.change(
                "Filter",
                List.of(model),
                card -> card.withSource(source().withConditions(ofSource.get(true)))
                        .withSpec(spec().withFilters(ofSource.get(false))));
    }

    @Override
    public Optional<ChartEdits> edits() {
        return Optional.of(this);
    }

    @Override
    public ChartSpec spec() {
        try {
            return model.card().get().spec();
        } catch (DataException | UsageException e) {
            return BLANK;
        }
    }

    @Override
    public void edit(String label, BiFunction<Composer, ChartSpec, ChartSpec> change) {
        edit(label, change, problem -> {
            if (!problem.isEmpty()) {
                store.services().status(problem);
            }
        });
    }

    @Override
    public void edit(String label, BiFunction<Composer, ChartSpec, ChartSpec> change, Consumer<String> onDone) {
        waiting.add(new Edit(label, change, onDone));
        if (waiting.size() == 1) {
            start();
        }
    }

    public boolean isBusy() {
        return !waiting.isEmpty();
    }

    private void start() {
        Edit edit = waiting.element();
        Source source = source();
        ChartSpec before = spec();
        Request request = request();
        job.run(
                "",
                monitor -> {
                    Composer composer = new Composer(
                            store.services().toolkit(), store.tables().open(source, monitor), request, monitor);
                    ChartSpec spec = edit.change.apply(composer, before);
                    return spec.idiom().equals(BLANK.idiom()) ? spec : composer.checked(spec);
                },
                spec -> {
                    store.change(edit.label, List.of(model), card -> card.withSpec(spec));
                    finish("");
                });
    }

    private void finish(String problem) {
        Edit done = waiting.remove();
        if (!waiting.isEmpty()) {
            start();
        }
        // A control that asked for what cannot be done shows the chart's own state again.
        store.request().set(request());
        done.onDone.accept(problem);
    }

    void stop() {
        job.drop();
        waiting.clear();
    }
}
