package org.chartwright.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.chartwright.chart.internal.annotations.Annotator;
import org.chartwright.chart.internal.annotations.ReferenceSyntax;
import org.chartwright.chart.internal.page.Drawing;
import org.chartwright.chart.internal.page.Panels;
import org.chartwright.chart.internal.spec.CommonOptions;
import org.chartwright.chart.internal.spec.Defaults;
import org.chartwright.chart.internal.spec.NotData;
import org.chartwright.chart.internal.spec.Origins;
import org.chartwright.chart.internal.spec.OwnColours;
import org.chartwright.chart.internal.spec.Settings;
import org.chartwright.chart.internal.spec.SpecCheck;
import org.chartwright.chart.internal.spec.Stretching;
import org.chartwright.chart.internal.words.Footnotes;
import org.chartwright.chart.internal.words.Titles;
import org.chartwright.core.ContributionException;
import org.chartwright.core.Ids;
import org.chartwright.core.Memo;
import org.chartwright.core.Watchdog;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Condition;
import org.chartwright.data.Field;
import org.chartwright.data.Filter;
import org.chartwright.data.Measure;
import org.chartwright.data.Quantity;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.data.Table;
import org.chartwright.scene.Hues;
import org.chartwright.scene.Scene;
import org.chartwright.scene.Size;
import org.chartwright.scene.Theme;
import org.eclipse.core.runtime.IProgressMonitor;

/** A checked spec with its idiom and its table: what idioms draw and criteria judge. */
public final class Chart {
    private final IdiomType type;
    private final ChartSpec spec;
    private final Table source;
    private final Table table;
    private final IProgressMonitor monitor;
    private final List<Binding> bindings = new ArrayList<>();
    private final Memo memo = new Memo();

    private final List<Annotation> annotations;
    private final List<Caveat> caveats;
    private final List<Quantity.Exclusion> notData;
    private final Optional<Panel> panel;

    /**
     * One panel of a chart: the rows that pass a filter, on the whole chart's bins and, unless it has its own,
     * positions.
     */
    private record Panel(Chart whole, List<Filter> rows, boolean ownPositions) {}

    Chart(IdiomType type, ChartSpec given, Table source, IProgressMonitor monitor) {
        this(type, given, source, monitor, List.of(), List.of(), Optional.empty());
    }

    private Chart(
            IdiomType type,
            ChartSpec given,
            Table source,
            IProgressMonitor monitor,
            List<Annotation> annotations,
            List<Caveat> caveats,
            Optional<Panel> panel) {
        this.caveats = List.copyOf(caveats);
        this.annotations = List.copyOf(annotations);
        this.panel = panel;
        this.type = type;
        this.source = source;
        this.monitor = monitor;
        Table kept = given.withFold(Optional.empty()).rows(source, monitor);
        notData = NotData.of(given, kept, monitor);
        Table data = kept.where(notData.stream().map(Quantity.Exclusion::kept).toList(), monitor);
        table = given.fold().map(data::fold).orElse(data);
        ChartSpec complete = Defaults.complete(type, SpecCheck.form(type, given, table), given, table);
        spec = complete.withFormulas(Origins.formulas(type, complete, source.derive(given.formulas(), monitor)));
        spec.slots()
                .forEach((slot, encoding) -> bindings.add(new Binding(
                        this,
                        type.slot(slot),
                        encoding,
                        encoding.field().isEmpty() ? null : SpecCheck.field(type.slot(slot), encoding, table))));
    }

    /**
     * Fields with their transforms, before any idiom is chosen. It can be queried and phrased, but not drawn. Its slots
     * are named after their roles: "position", "series", "value", "item", and the variables "x" and "y".
     */
    public static Chart plain(ChartSpec spec, Table table, IProgressMonitor monitor) {
        return new Chart(IdiomType.PLAIN, spec, table, monitor);
    }

    public IdiomType type() {
        return type;
    }

    /** The spec with every default transform written out. */
    public ChartSpec spec() {
        return spec;
    }

    /** The table after the spec's filters and fold, without the rows that are not data. */
    public Table table() {
        return table;
    }

    /** The table before them. */
    public Table source() {
        return source;
    }

    public IProgressMonitor monitor() {
        return monitor;
    }

    /** Another spec of the same idiom on the same table. */
    public Chart with(ChartSpec other) {
        return new Chart(type, other, source, monitor, annotations, caveats, Optional.empty());
    }

    /** The same chart with what points out its finding. */
    public Chart pointing(List<Annotation> at) {
        return new Chart(type, spec, source, monitor, at, caveats, Optional.empty());
    }

    /** The same chart with what its reader must be warned of. */
    public Chart warning(List<Caveat> of) {
        return new Chart(type, spec, source, monitor, annotations, of, Optional.empty());
    }

    public List<Caveat> caveats() {
        return caveats;
    }

    /** What it says at its foot whatever the idiom: its caveats, which rows it shows, and how they were combined. */
    public List<String> footnotes() {
        return Footnotes.of(this, notData);
    }

    /**
     * The annotations that are drawn: the finding's, as far as the options allow, and those that the options ask for.
     */
    public List<Annotation> annotations() {
        return remember(Annotation.class, () -> Annotator.chosen(this, annotations));
    }

    boolean shows(Annotation.Kind kind) {
        return annotations().stream().anyMatch(annotation -> annotation.kind() == kind);
    }

    /** Whether marks are to show their values, given what the idiom would do by itself. */
    public boolean labelsValues(boolean usually) {
        return CommonOptions.get(this, "labels").equals("automatic")
                ? usually
                : CommonOptions.get(this, "labels").equals("on");
    }

    private Chart panel(List<Filter> rows, boolean ownPositions) {
        return new Chart(
                type, spec, source, monitor, annotations, caveats, Optional.of(new Panel(this, rows, ownPositions)));
    }

    /** The chart that this is a panel of, or else itself. */
    public Chart whole() {
        return panel.map(Panel::whole).orElse(this);
    }

    /** One chart for each value of the option "facet", or else just itself. */
    public List<Chart> panels() {
        return remember(Panels.class, () -> Panels.of(this, this::panel));
    }

    /** The chart whose rows decide the groups of a slot. */
    Chart groupsOf(Binding binding) {
        return binding.slot().role() == Slot.Role.POSITION
                        && panel.filter(Panel::ownPositions).isPresent()
                ? this
                : whole();
    }

    public List<Row> query(Query query) {
        return query(table, query);
    }

    List<Row> query(Table rows, Query query) {
        return rows.query(panel.map(own -> query.where(own.rows())).orElse(query), monitor);
    }

    /**
     * The source columns that the chart shows, also through a fold, a formula, a weight or a field that was put
     * together.
     */
    public List<String> columns() {
        return Origins.columns(this);
    }

    /** The filled slots, in the idiom's order. */
    public List<Binding> bindings() {
        return Collections.unmodifiableList(bindings);
    }

    public List<Binding> bindings(Slot.Role role) {
        return bindings.stream()
                .filter(binding -> binding.slot().role() == role)
                .toList();
    }

    /** The first filled slot with a role. */
    public Optional<Binding> first(Slot.Role role) {
        return bindings(role).stream().findFirst();
    }

    public Optional<Binding> find(String slot) {
        return bindings.stream()
                .filter(binding -> binding.slot().name().equals(slot))
                .findFirst();
    }

    /** The filled slot that uses a channel. */
    public Optional<Binding> find(Channel channel) {
        return bindings.stream()
                .filter(binding -> binding.slot().channel() == channel)
                .findFirst();
    }

    /** A slot that must be filled. */
    public Binding slot(String name) {
        return find(name).orElseThrow();
    }

    /** Filters for the rows that have every field that the chart needs. A mark can do without its name. */
    public List<Filter> complete() {
        return Stream.concat(
                        bindings.stream()
                                .filter(binding -> !binding.countsRows()
                                        && !(binding.slot().role() == Slot.Role.ITEM
                                                && binding.slot().optional()))
                                .flatMap(Binding::needs),
                        weight().map(Field::expr).stream())
                .map(Filter::present)
                .distinct()
                .toList();
    }

    /** The field that says how much each row counts in the chart's value. */
    public Optional<Field> weight() {
        return remember(Field.class, () -> SpecCheck.weight(this));
    }

    /** The number of rows, or the sum of their weights. */
    public Measure cases() {
        return weight().map(field -> Aggregate.SUM.of(field.expr())).orElse(Measure.ROWS);
    }

    /** The note for rows that {@link #complete} leaves out, given how many are shown. */
    public Optional<String> leftOut(double shownRows) {
        return panel.isPresent() ? Optional.empty() : Titles.leftOut(this, table.rows() - Math.round(shownRows));
    }

    /** An option's value or its default; empty text if it has neither. */
    public String option(String name) {
        Option option = SpecCheck.option(type.options(), type, name);
        return option.check(spec.options().getOrDefault(name, option.defaultValue()));
    }

    /** A numeric option, or the idiom's own choice if it is not set. */
    public double number(String name, double otherwise) {
        return option(name).isEmpty() ? otherwise : Double.parseDouble(option(name));
    }

    public boolean flag(String name) {
        return Boolean.parseBoolean(option(name));
    }

    /** The items of a list option. */
    public List<String> list(String name) {
        return Condition.items(option(name));
    }

    /** All that can be set: the options, and the transforms of the filled slots under names like "value.aggregate". */
    public List<Option> settings() {
        return new Settings(this).all();
    }

    /** Whether a setting can change this chart. One that cannot is still accepted and stored. */
    public boolean applies(Option setting) {
        return !CommonOptions.ALL.contains(setting) || CommonOptions.applies(this, setting.name());
    }

    /** The value of an option that every chart has, or its default where the idiom has its own of that name. */
    public String common(String name) {
        return CommonOptions.get(this, name);
    }

    /** The current value of a setting. */
    public String get(String setting) {
        return new Settings(this).get(setting);
    }

    /** The spec with a setting changed; an empty value restores its default. */
    public ChartSpec set(String setting, String value) {
        return new Settings(this).set(setting, value);
    }

    /** The spec after one of its scene's handles was dragged to a value. */
    public ChartSpec dragged(String handle, double value) {
        return handle.startsWith(ReferenceSyntax.HANDLE)
                ? spec.withOption("reference", References.moved(this, handle, value))
                : spec.withOption(
                        handle, SpecCheck.option(type.options(), type, handle).nearest(value));
    }

    /** Whether an option stretches its stacks to 100%. */
    public boolean showsShares() {
        return Stretching.isOn(this);
    }

    public Theme theme() {
        return Ids.parse(Theme.class, "theme", option("theme"));
    }

    /** The colours for its data. */
    public Hues hues() {
        return new Hues(
                theme(), CommonOptions.palette(this).map(OwnColours::hues).orElse(List.of()));
    }

    /** The user's title, or else the idiom's. */
    public String title() {
        return option("title").isEmpty() ? type.contribution().call(idiom -> idiom.title(this)) : option("title");
    }

    /** What the idiom says that the chart shows, if it has words of its own. */
    public Optional<Sentence> sentence() {
        return type.contribution().call(idiom -> idiom.sentence(this));
    }

    /**
     * The text of the idiom's sentence.
     *
     * @deprecated Use {@link #sentence}.
     */
    @Deprecated
    public Optional<String> finding() {
        return sentence().map(Sentence::text);
    }

    /**
     * What points at that sentence.
     *
     * @deprecated Use {@link #sentence}.
     */
    @Deprecated
    public List<Annotation> findingAnnotations() {
        return sentence().map(Sentence::annotations).orElse(List.of());
    }

    /** What the idiom puts forward for this filling of its slots. */
    public List<Proposal> proposals() {
        return type.contribution().call(idiom -> List.copyOf(idiom.propose(this)));
    }

    /**
     * Lays the chart out.
     *
     * @param finding the subtitle, unless the spec has its own
     * @throws ContributionException if the idiom fails, hangs or gives a coordinate that is no number
     */
    public Scene layOut(Size size, String finding) {
        return Watchdog.run(() -> Drawing.of(this, type.contribution(), size, finding));
    }

    /** Its cells, if its idiom is a table. */
    public Optional<Tabulation> tabulate(int mostLines, int mostColumns) {
        return Watchdog.run(() -> type.contribution().call(idiom -> idiom.tabulate(this, mostLines, mostColumns)));
    }

    /** Whether any row has all the fields that the chart needs. */
    public boolean hasRows() {
        long missing = bindings.stream()
                .filter(binding -> !binding.countsRows())
                .mapToLong(binding -> binding.isLog() && binding.field().min() <= 0
                        ? table.rows()
                        : binding.field().missing())
                .sum();
        return missing < table.rows() && panel.isEmpty()
                || query(Query.of(Measure.ROWS).where(complete())).get(0).number(0) > 0;
    }

    /** Computes something once for this chart. The key must tell both what it is and its type. */
    public <T> T remember(Object key, Supplier<T> compute) {
        return memo.get(key, compute);
    }
}
