package org.chartwright.ui.gallery;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.chartwright.core.Json;
import org.chartwright.data.Condition;
import org.chartwright.data.Source;
import org.chartwright.data.Table;
import org.chartwright.data.model.Several;
import org.chartwright.recommend.Request;
import org.chartwright.ui.compose.ChartEdits;
import org.chartwright.ui.compose.Requests;
import org.chartwright.ui.rows.WhyQuestion;
import org.chartwright.ui.services.Input;
import org.chartwright.ui.services.Services;
import org.chartwright.ui.services.SharedBriefs;
import org.chartwright.ui.services.Subject;
import org.chartwright.ui.services.TablePool;
import org.chartwright.ui.support.BackgroundJob;
import org.chartwright.ui.support.History;
import org.chartwright.ui.support.Watched;
import org.eclipse.core.runtime.IProgressMonitor;

/**
 * One open table and how the user steers it. Every change can be undone, and starts a new ranking of which only the
 * newest is shown.
 */
public final class Exploration implements Subject {
    private record State(Source source, Request request, Optional<WhyQuestion> why) {}

    private final Services services;
    private final Input input;
    private final TablePool.Lease lease;
    private final BackgroundJob job;
    private final History history = new History();
    private final Watched<Optional<Table>> loaded = new Watched<>(Optional.empty());
    private final Watched<Optional<Gallery>> gallery = new Watched<>(Optional.empty());
    private final Watched<String> activity = new Watched<>("");
    private final Watched<String> problem = new Watched<>("");
    private final Runnable stopListening;
    private State state;

    /** What there is to say of the last brief that was taken in, until the next change. */
    private List<String> remarks = List.of();

    private boolean asking;
    private boolean stale = true;

    Exploration(Services services, Input input) {
        this.services = services;
        this.input = input;
        lease = services.tables().lease();
        job = new BackgroundJob(services.display(), this::failed);
        state = new State(
                input.source(),
                input.request(),
                Optional.of(Json.child(input.state(), "why"))
                        .filter(json -> !json.isEmpty())
                        .map(WhyQuestion::fromJson));
        stopListening = services.briefs()
                .listen(
                        this,
                        change -> history.stack()
                                .execute(History.step(
                                        "Change the brief",
                                        state,
                                        new State(change.applyTo(state.source, List.of()), state.request, state.why),
                                        this::enter)));
    }

    @Override
    public Source source() {
        return state.source;
    }

    @Override
    public Request request() {
        return state.request;
    }

    Optional<WhyQuestion> why() {
        return state.why;
    }

    /** Whether it shows what accounts for a gap or what changed, and no ranking. */
    boolean isAnswer() {
        return state.why.isPresent() || state.source.option(Several.OLD).isPresent() && picked().isEmpty();
    }

    History history() {
        return history;
    }

    /** The table as it was last read. */
    Watched<Optional<Table>> loaded() {
        return loaded;
    }

    public Watched<Optional<Gallery>> gallery() {
        return gallery;
    }

    /** What is being worked on; empty when nothing is. */
    public Watched<String> activity() {
        return activity;
    }

    /** Why there is no gallery; empty if all is well. */
    public Watched<String> problem() {
        return problem;
    }

    @Override
    public void setSource(Source changed) {
        go("Change the table", new State(changed, state.request, state.why));
    }

    @Override
    public void steer(UnaryOperator<Request> change) {
        Request changed = change.apply(state.request);
        go(
                "Steer",
                new State(
                        state.source,
                        changed,
                        state.why.filter(any -> changed.fields().isEmpty())));
    }

    @Override
    public List<String> picked() {
        return state.request.fields();
    }

    @Override
    public void pick(String field, boolean on) {
        steer(request -> request.withFields(Stream.concat(
                        picked().stream().filter(other -> !other.equals(field)),
                        Stream.of(field).filter(any -> on))
                .toList()));
    }

    @Override
    public List<Condition> filters() {
        return state.source.conditions();
    }

    @Override
    public void setFilters(List<Condition> conditions) {
        setSource(state.source.withConditions(conditions));
    }

    @Override
    public Optional<ChartEdits> edits() {
        return Optional.empty();
    }

    /** Back to the gallery of the rows that meet some of its conditions. */
    void back(List<Condition> conditions) {
        go("Go back", new State(state.source.withConditions(conditions), state.request, Optional.empty()));
    }

    private void go(String label, State next) {
        history.stack()
                .execute(services.briefs()
                        .telling(
                                History.step(label, state, next, this::enter),
                                this,
                                SharedBriefs.between(state.source, next.source)));
    }

    private void enter(State next) {
        stale |= !next.source.equals(state.source);
        remarks = List.of();
        state = next;
        input.with(next.source).steered(next.request);
        input.state().add("why", next.why.map(WhyQuestion::toJson).orElseGet(JsonObject::new));
        refresh();
    }

    /** Whether a longer list may have further charts. */
    boolean hasMore() {
        return gallery.get().filter(Gallery::goesOn).isPresent();
    }

    void showMore() {
        steer(request -> request.withTop(Request.DEFAULT.top()
                + (request.fillsList()
                        ? request.top()
                        : gallery.get().map(own -> own.tiles().size()).orElse(0))));
    }

    void reload() {
        lease.expire();
        stale = true;
        refresh();
    }

    /**
     * Takes a brief in, as one step. Its questions then lead the list, so picked fields and the task are let go.
     *
     * @param work gives the table under that brief, of which only the source and the notes are used
     */
    void follow(String what, BiFunction<Table, IProgressMonitor, Table> work) {
        loaded.get().filter(any -> !stale).ifPresent(table -> {
            asking = true;
            activity.set(what + "…");
            job.run(what, monitor -> work.apply(table, monitor), briefed -> {
                Source source = state.source.withBrief(briefed.source().brief());
                boolean asked =
                        !source.brief().questions().equals(state.source.brief().questions());
                go(
                        "Change the brief",
                        new State(
                                source,
                                asked ? state.request.withFields(List.of()).withTask(Optional.empty()) : state.request,
                                state.why));
                remarks = briefed.notes().stream()
                        .filter(note -> !table.notes().contains(note))
                        .toList();
                refresh();
            });
        });
    }

    public List<String> remarks() {
        return remarks;
    }

    void cancel() {
        job.drop();
        if (asking) {
            refresh();
        } else {
            failed("Cancelled.");
        }
    }

    private void failed(String message) {
        activity.set("");
        gallery.set(Optional.empty());
        problem.set(message);
    }

    void refresh() {
        asking = false;
        problem.set("");
        State wanted = state;
        if (stale) {
            activity.set("Reading " + wanted.source.name() + "…");
            job.run("Reading " + wanted.source.name(), monitor -> lease.open(wanted.source, monitor), table -> {
                stale = false;
                // A brief's file is read once, and from then on its content is the user's to edit.
                Source read = table.source();
                state = new State(
                        state.source
                                .withBrief(read.brief())
                                .withOption(
                                        Source.BRIEF, read.option(Source.BRIEF).orElse("")),
                        state.request,
                        state.why);
                input.with(state.source);
                loaded.set(Optional.of(table));
                refresh();
            });
            return;
        }
        Table table = loaded.get().orElseThrow();
        Request asked = services.taste()
                .get()
                .applyTo(Requests.fitted(wanted.request, table)
                        .withWeights(services.weights().get()));
        activity.set(wanted.why.isPresent() ? "Looking for segments…" : "Ranking…");
        job.run(
                "Ranking charts of " + wanted.source.name(),
                monitor -> Gallery.of(services, table, asked, wanted.why, monitor),
                ranked -> {
                    activity.set("");
                    gallery.set(Optional.of(ranked));
                    lease.keepOnly(table);
                });
    }

    void dispose() {
        stopListening.run();
        job.drop();
        lease.close();
    }
}
