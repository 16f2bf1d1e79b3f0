package org.chartwright.ui.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.chartwright.core.ContributionException;
import org.chartwright.core.Json;
import org.chartwright.core.UsageException;
import org.chartwright.data.Field;
import org.chartwright.data.Source;
import org.chartwright.data.Table;
import org.chartwright.recommend.Ranking;
import org.chartwright.recommend.Reading;
import org.chartwright.recommend.Recommendation;
import org.chartwright.recommend.Request;
import org.chartwright.scene.Scene;
import org.chartwright.scene.Size;
import org.chartwright.ui.Input;
import org.chartwright.ui.Latest;
import org.chartwright.ui.Studio;
import org.chartwright.ui.TablePool;
import org.chartwright.ui.Watched;
import org.eclipse.core.runtime.IProgressMonitor;

/** One open table and how the user steers it. Every change starts a new ranking, and only the newest is shown. */
public final class Exploration {
    /** The size of the gallery's pictures. */
    static final Size THUMBNAIL = new Size(372, 226);

    /** A table with a sketch of each field's distribution, as heights from 0 to 1. */
    public record Loaded(Table table, Map<String, double[]> sketches) {}

    /** A recommended chart and its small picture. */
    public record Tile(Recommendation chart, String title, Scene scene) {}

    /** A finished ranking. */
    public record Gallery(Table table, Request request, Ranking ranking, List<Tile> tiles, List<String> notes) {}

    private final Studio studio;
    private final Input input;
    private final TablePool.Lease lease;
    private final Latest job;
    private final Watched<Optional<Loaded>> loaded = new Watched<>(Optional.empty());
    private final Watched<Optional<Gallery>> gallery = new Watched<>(Optional.empty());
    private final Watched<String> activity = new Watched<>("");
    private final Watched<String> problem = new Watched<>("");
    private Source source;
    private Request request;
    private boolean stale = true;

    Exploration(Studio studio, Input input) {
        this.studio = studio;
        this.input = input;
        lease = studio.tables().lease();
        job = new Latest(studio.display(), this::failed);
        source = input.source();
        request = RequestJson.read(Json.child(input.state(), "request"));
    }

    public Source source() {
        return source;
    }

    public Request request() {
        return request;
    }

    public Watched<Optional<Loaded>> loaded() {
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

    public void setSource(Source changed) {
        source = changed;
        stale = true;
        input.with(changed);
        refresh();
    }

    public void steer(UnaryOperator<Request> change) {
        request = change.apply(request);
        input.state().add("request", RequestJson.write(request));
        refresh();
    }

    void reload() {
        lease.expire();
        setSource(source);
    }

    void cancel() {
        job.drop();
        failed("Cancelled.");
    }

    private void failed(String message) {
        activity.set("");
        gallery.set(Optional.empty());
        problem.set(message);
        // The Fields view must show what was asked for, so that it can be taken back.
        loaded.set(loaded.get());
    }

    void refresh() {
        problem.set("");
        Source wanted = source;
        if (stale) {
            activity.set("Reading " + wanted.name() + "…");
            job.run(
                    "Reading " + wanted.name(),
                    monitor -> Sketches.load(lease.open(wanted, monitor), monitor),
                    this::rankLoaded);
            return;
        }
        Table table = loaded.get().orElseThrow().table();
        Request asked = request.withWeights(studio.weights().get());
        activity.set("Ranking…");
        job.run("Ranking charts of " + wanted.name(), monitor -> rank(table, asked, monitor), ranked -> {
            activity.set("");
            gallery.set(Optional.of(ranked));
            lease.keepOnly(table);
        });
    }

    private void rankLoaded(Loaded table) {
        stale = false;
        List<String> names = table.table().fields().stream()
                .filter(field -> !field.hidden())
                .map(Field::name)
                .toList();
        Map<String, Reading.Role> roles = new HashMap<>(request.roles());
        roles.entrySet()
                .removeIf(role -> !names.contains(role.getKey())
                        || !role.getValue().suits(table.table().field(role.getKey())));
        request = request.withFields(
                        request.fields().stream().filter(names::contains).toList())
                .withTarget(request.target().filter(name -> name.equals(Request.NO_TARGET) || names.contains(name)))
                .withRoles(roles);
        loaded.set(Optional.of(table));
        refresh();
    }

    private Gallery rank(Table table, Request asked, IProgressMonitor monitor) {
        Ranking ranking = studio.toolkit().recommender().rank(table, asked, monitor);
        Set<String> notes = new LinkedHashSet<>(Stream.of(
                        ranking.notes(),
                        table.notes(),
                        studio.toolkit().extensions().faults())
                .flatMap(List::stream)
                .toList());
        List<Tile> tiles = new ArrayList<>();
        for (Recommendation chart : ranking.charts()) {
            try {
                Scene scene = chart.chart()
                        .with(studio.onScreen(chart.chart().spec()))
                        .layOut(THUMBNAIL, chart.finding());
                tiles.add(new Tile(chart, scene.title(), scene));
            } catch (ContributionException | UsageException e) {
                notes.add(String.valueOf(e.getMessage()));
            }
        }
        return new Gallery(table, asked, ranking, tiles, List.copyOf(notes));
    }

    void dispose() {
        job.drop();
        lease.close();
    }
}
