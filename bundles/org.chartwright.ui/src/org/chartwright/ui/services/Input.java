package org.chartwright.ui.services;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.board.SourceJson;
import org.chartwright.chart.ChartSpec;
import org.chartwright.core.Json;
import org.chartwright.data.Source;
import org.chartwright.data.brief.BriefEdits;
import org.chartwright.data.model.Several;
import org.chartwright.recommend.Request;
import org.chartwright.ui.rows.WhyQuestion;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableElement;

/** What an editor shows, as JSON that brings it back after a restart. Two inputs with one identity open one editor. */
public final class Input extends PlatformObject implements IEditorInput, IPersistableElement {
    static final String STATE = "state";

    private final String editor;
    private final JsonObject state;

    Input(JsonObject state) {
        this.state = state;
        editor = Json.text(state, "editor");
        if (state.has("source")) {
            RequestJson.takeBrief(Json.child(state, "request"))
                    .ifPresent(said -> with(source().withBrief(BriefEdits.over(said, source().brief()))));
        }
    }

    public static Input start() {
        return of("start", "start", "Start");
    }

    public static Input table(Source source) {
        return of(
                        "table",
                        source.withoutSecrets().location()
                                + Stream.of(Several.TABLE, "query", Several.SCHEMA, Several.MORE, Several.OLD)
                                        .map(option -> source.withoutSecrets()
                                                .option(option)
                                                .orElse(""))
                                        .collect(Collectors.joining()),
                        source.name())
                .with(source);
    }

    public static Input chart(Source source, ChartSpec spec, String title) {
        Input input = of("chart", source.withoutSecrets().location() + source.conditions() + spec.toJson(), title)
                .with(source);
        input.state.add("spec", spec.toJson());
        return input;
    }

    /** A chart that shares no editor with its equal. */
    public static Input ownChart(Source source, ChartSpec spec) {
        Input input = chart(source, spec, "New chart");
        input.state.addProperty("identity", UUID.randomUUID().toString());
        return input;
    }

    public static Input why(Source source, WhyQuestion question) {
        Input input = of("table", table(source).identity() + source.conditions() + question.toJson(), question.name())
                .with(source);
        input.state.add("why", question.toJson());
        return input;
    }

    /** A gallery of its own for some of a table's rows. */
    public static Input part(Source source, String name) {
        return of("table", table(source).identity() + source.conditions() + name, name)
                .with(source);
    }

    public static Input manual() {
        return of("manual", "manual", "Manual");
    }

    /** A saved board, or a new one. */
    public static Input board(Optional<Path> file) {
        Optional<String> path =
                file.map(saved -> saved.toAbsolutePath().normalize().toString());
        Input input = of(
                "board",
                path.orElseGet(() -> UUID.randomUUID().toString()),
                file.map(saved -> String.valueOf(saved.getFileName())).orElse("Untitled board"));
        path.ifPresent(saved -> input.state.addProperty("file", saved));
        return input;
    }

    public static Input of(JsonObject state) {
        return new Input(state);
    }

    private static Input of(String editor, String identity, String name) {
        return new Input(Json.object(Map.of("editor", editor, "identity", identity, "name", name)));
    }

    /** For a gallery: the field that it starts out being about. */
    public Input about(Optional<String> target) {
        return target.isEmpty()
                ? this
                : with(source().withBrief(source().brief().withTarget(target)));
    }

    /** Remembers the steering from now on. */
    public Input steered(Request request) {
        state.add("request", RequestJson.write(request));
        return this;
    }

    public Request request() {
        return RequestJson.read(Json.child(state, "request"));
    }

    /** Remembers the source from now on. */
    public Input with(Source source) {
        state.add("source", SourceJson.write(source, Optional.empty()));
        return this;
    }

    public Source source() {
        return SourceJson.read(Json.child(state, "source"), Optional.empty());
    }

    /** The live state, which an editor keeps up to date. */
    public JsonObject state() {
        return state;
    }

    public String identity() {
        return Json.text(state, "identity");
    }

    String editorId() {
        return "org.chartwright.ui." + editor;
    }

    @Override
    public String getName() {
        return Json.text(state, "name");
    }

    @Override
    public String getToolTipText() {
        return state.has("source")
                ? source().location()
                : Json.find(state, "file").orElse(getName());
    }

    @Override
    public boolean exists() {
        return true;
    }

    @Override
    public @Nullable ImageDescriptor getImageDescriptor() {
        return null;
    }

    @Override
    public IPersistableElement getPersistable() {
        return this;
    }

    @Override
    public String getFactoryId() {
        return "org.chartwright.ui.inputs";
    }

    @Override
    @NonNullByDefault({})
    public void saveState(IMemento memento) {
        memento.putString(STATE, state.toString());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Input input
                && input.editor.equals(editor)
                && input.identity().equals(identity());
    }

    @Override
    public int hashCode() {
        return identity().hashCode();
    }
}
