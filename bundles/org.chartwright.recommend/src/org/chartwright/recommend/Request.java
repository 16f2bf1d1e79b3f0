package org.chartwright.recommend;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Task;
import org.chartwright.scene.Size;
import org.chartwright.scene.Theme;

/** What the user asks of a ranking. Immutable. */
public final class Request {
    /** Up to ten charts by the default method, at the default size and weights. */
    public static final Request DEFAULT = new Request();

    /** For {@link #withTop}: every chart that the method accepts. */
    public static final int ALL = Integer.MAX_VALUE;

    /** For {@link #withTarget}: the table is about no one field. */
    public static final String NO_TARGET = "";

    private Optional<String> target = Optional.empty();
    private Map<String, Reading.Role> roles = Map.of();
    private Map<Set<String>, Boolean> ties = Map.of();
    private String method = "default";
    private List<String> fields = List.of();
    private Optional<Task> task = Optional.empty();
    private int top = 10;
    private boolean fillsList;
    private Map<String, Double> leanings = Map.of();
    private Size size = Size.DEFAULT;
    private Theme theme = Theme.LIGHT;
    private Weights weights = Weights.NONE;
    private List<ChartSpec> liked = List.of();
    private List<ChartSpec> dismissed = List.of();

    private Request() {}

    public String method() {
        return method;
    }

    /** The fields that every chart must show, most important first. */
    public List<String> fields() {
        return fields;
    }

    public Optional<Task> task() {
        return task;
    }

    public int top() {
        return top;
    }

    /** Whether a number of charts was asked for. Otherwise the list ends where the rest is not worth showing. */
    public boolean fillsList() {
        return fillsList;
    }

    /**
     * The points that the user's taste gives a chart for each trait that it has, such as "idiom.bar" or "field.price".
     */
    public Map<String, Double> leanings() {
        return leanings;
    }

    /** The size that the charts will be drawn at. */
    public Size size() {
        return size;
    }

    /** The medium; black and white changes the choice of channels. */
    public Theme theme() {
        return theme;
    }

    public Weights weights() {
        return weights;
    }

    /** Charts that the user wants more of. */
    public List<ChartSpec> liked() {
        return liked;
    }

    /** Charts that the user does not want to see. */
    public List<ChartSpec> dismissed() {
        return dismissed;
    }

    /** The field that the user says the table is about, or {@link #NO_TARGET}; empty to have it guessed. */
    public Optional<String> target() {
        return target;
    }

    /** The roles that the user gave fields, by name. */
    public Map<String, Reading.Role> roles() {
        return roles;
    }

    /** For some pairs of fields, whether the user says that they go together by construction. */
    public Map<Set<String>, Boolean> ties() {
        return ties;
    }

    public Request withTies(Map<Set<String>, Boolean> byPair) {
        return with(copy -> copy.ties = Map.copyOf(byPair));
    }

    public Request withTarget(Optional<String> name) {
        return with(copy -> copy.target = name);
    }

    public Request withRoles(Map<String, Reading.Role> byName) {
        return with(copy -> copy.roles = Map.copyOf(byName));
    }

    public Request withMethod(String id) {
        return with(copy -> copy.method = id);
    }

    public Request withFields(List<String> names) {
        return with(copy -> copy.fields = names.stream().distinct().toList());
    }

    public Request withTask(Optional<Task> value) {
        return with(copy -> copy.task = value);
    }

    /** Asks for so many charts, also where the last are hardly worth showing. */
    public Request withTop(int count) {
        return with(copy -> {
            copy.top = count;
            copy.fillsList = true;
        });
    }

    public Request withLeanings(Map<String, Double> points) {
        return with(copy -> copy.leanings = Map.copyOf(points));
    }

    public Request withSize(Size value) {
        return with(copy -> copy.size = value);
    }

    public Request withTheme(Theme value) {
        return with(copy -> copy.theme = value);
    }

    public Request withWeights(Weights value) {
        return with(copy -> copy.weights = value);
    }

    public Request withLiked(List<ChartSpec> specs) {
        return with(copy -> copy.liked = List.copyOf(specs));
    }

    public Request withDismissed(List<ChartSpec> specs) {
        return with(copy -> copy.dismissed = List.copyOf(specs));
    }

    private Request with(Consumer<Request> change) {
        Request copy = new Request();
        copy.method = method;
        copy.target = target;
        copy.roles = roles;
        copy.ties = ties;
        copy.fields = fields;
        copy.task = task;
        copy.top = top;
        copy.fillsList = fillsList;
        copy.leanings = leanings;
        copy.size = size;
        copy.theme = theme;
        copy.weights = weights;
        copy.liked = liked;
        copy.dismissed = dismissed;
        change.accept(copy);
        return copy;
    }
}
