package org.chartwright.data.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.chartwright.core.Memo;
import org.chartwright.core.UsageException;
import org.chartwright.core.Watchdog;
import org.chartwright.data.Condition;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.Filter;
import org.chartwright.data.Fold;
import org.chartwright.data.Formats;
import org.chartwright.data.Formula;
import org.chartwright.data.Measure;
import org.chartwright.data.NoRowsException;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.data.Source;
import org.chartwright.data.Table;
import org.chartwright.data.calendar.TimeConditions;
import org.chartwright.data.internal.formula.Parser;
import org.chartwright.data.meaning.Quantities;
import org.chartwright.data.meaning.Sketch;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;

/** A view of a profiled store: filtered, folded or sampled. */
public final class ProfiledTable implements Table {

    private final Profile profile;
    private final Source source;
    private final List<Field> fields;
    private final Map<String, Field> byName = new LinkedHashMap<>();
    private final Map<Condition, Filter> met;
    private final List<Filter> filters;
    private final Optional<Fold> fold;
    /** The value of each of the fold's columns. */
    private final List<Expr> folded;

    private final List<String> notes;
    private final Quantities quantities;
    private final boolean sampled;
    private final Optional<Rehearsal> rehearsal;
    private final Answers answers = new Answers();
    private final Memo views = new Memo();

    private ProfiledTable(
            Profile profile,
            View view,
            boolean sampled,
            Optional<Rehearsal> rehearsal,
            Function<Table, Quantities> meanings) {
        this.rehearsal = rehearsal;
        this.profile = profile;
        this.sampled = sampled;
        source = view.source();
        fields = List.copyOf(view.fields());
        met = view.met();
        filters = met.values().stream().distinct().toList();
        fold = view.fold();
        folded = view.folded();
        notes = List.copyOf(view.notes());
        fields.forEach(field -> byName.put(field.name(), field));
        quantities = meanings.apply(this);
    }

    /** Another view of the same import. */
    private ProfiledTable with(Profile rows, View view, boolean onSample, Optional<Rehearsal> guessing) {
        return new ProfiledTable(rows, view, onSample, guessing, any -> quantities);
    }

    /** @param remarks notes on its brief */
    public static Table of(Profile profile, Source given, List<String> remarks, IProgressMonitor monitor) {
        Source source = profile.inFull(given);
        List<TypedField> fields = StoredFields.of(profile, source);
        if (source.formulas().stream().map(Formula::name).distinct().count()
                < source.formulas().size()) {
            throw new UsageException("Two formulas have the same name. Give each its own.");
        }
        Function<List<Field>, View> of = all -> new View(
                source,
                all,
                Map.of(),
                Optional.empty(),
                List.of(),
                Stream.of(profile.store().notes(), StoredFields.notes(fields, source), remarks)
                        .flatMap(List::stream)
                        .toList());
        ProfiledTable bare =
                new ProfiledTable(profile, of.apply(List.copyOf(fields)), false, Optional.empty(), Quantities::new);
        ProfiledTable stored = bare.with(
                profile,
                of.apply(fields.stream()
                        .<Field>map(field -> field.meaning(own -> bare.quantities.stored(own.name())))
                        .toList()),
                false,
                Optional.empty());
        List<Formula> revenue = Revenue.of(stored.fields, profile.model(), source.formulas());
        List<String> told = Stream.concat(stored.notes.stream(), Revenue.notes(revenue, stored.fields).stream())
                .distinct()
                .toList();
        ProfiledTable table = stored.with(
                        profile,
                        new View(source, stored.fields, Map.of(), Optional.empty(), List.of(), told),
                        false,
                        Optional.empty())
                .derive(revenue, monitor)
                .derive(source.formulas(), monitor);
        // What the user said wrongly of a field is refused at once.
        source.overrides().keySet().forEach(name -> table.field(name).quantity());
        table.measure(monitor);
        return table.where(source.conditions(), true, monitor).measure(monitor);
    }

    /** All the rows that were imported. */
    public Profile imported() {
        return profile.root();
    }

    /** The notes that are neither the importer's nor on a formula. */
    public List<String> remarks() {
        List<String> own = new ArrayList<>(notes);
        own.removeAll(profile.store().notes());
        fields.forEach(field -> own.removeAll(notesOn(field)));
        return own;
    }

    /** Computes the statistics of all fields together. */
    private ProfiledTable measure(IProgressMonitor monitor) {
        List<TypedField> typed = fields.stream().map(TypedField.class::cast).toList();
        profile.census().measure(typed.stream().map(TypedField::value).toList(), monitor);
        typed.forEach(TypedField::facts);
        return this;
    }

    @Override
    public ProfiledTable derive(List<Formula> formulas, IProgressMonitor monitor) {
        List<Formula> added = formulas.stream()
                .filter(formula -> !byName.containsKey(formula.name())
                        || field(formula.name()).formula().isEmpty())
                .toList();
        return added.isEmpty()
                ? this
                : unfolded(added, () -> {
                    Map<String, Field> all = new LinkedHashMap<>(byName);
                    List<String> told = new ArrayList<>(notes);
                    for (Formula formula : added) {
                        if (all.containsKey(formula.name())) {
                            throw new UsageException("The table has a field " + formula.name()
                                    + " already. Give the formula another name.");
                        }
                        Derivation made = new Derivation(formula, Parser.parse(formula, all, profile.model()));
                        all.put(
                                formula.name(),
                                made.field(
                                        source.override(formula.name()),
                                        this::stats,
                                        own -> quantities.derived(
                                                own,
                                                made.parsed().term(),
                                                name -> all.containsKey(name) ? all.get(name) : field(name))));
                        told.addAll(notesOn(made, monitor));
                    }
                    return with(
                            profile,
                            new View(source, List.copyOf(all.values()), met, fold, folded, told),
                            sampled,
                            rehearsal);
                });
    }

    @Override
    public List<String> notesOn(Field derived) {
        return ((TypedField) derived)
                .derivation()
                .map(made -> notesOn(made, new NullProgressMonitor()))
                .orElse(List.of());
    }

    private List<String> notesOn(Derivation made, IProgressMonitor monitor) {
        return made.notes(
                profile.model(),
                more -> profile.count(
                        Stream.concat(filters.stream(), more.stream()).toList(), monitor),
                source.formulas().contains(made.formula()) ? profile.rows() : 0);
    }

    /** Its sample as arrays. */
    public Sketch sketch(List<Filter> more) {
        MemoryEngine engine = profile.memory(new NullProgressMonitor());
        List<Filter> all = Stream.concat(filters.stream(), more.stream()).toList();
        return new Sketch(
                sample(),
                rows(),
                value -> engine.values(value, all),
                keys -> engine.groups(keys, all),
                field -> engine.places(field.expr(), field.levels(), all));
    }

    private Stats stats(Profile.Value value) {
        IProgressMonitor monitor = new NullProgressMonitor();
        return sampled
                ? profile.census().guess(value, query -> profile.estimate(query, monitor))
                : rehearsal
                        .map(guessing ->
                                profile.census().guess(value, query -> guessing.answer(profile, query, monitor)))
                        .orElseGet(() -> profile.census().of(value));
    }

    /** A view that must be made before any fold, made once. */
    private ProfiledTable unfolded(List<?> key, Supplier<ProfiledTable> view) {
        if (fold.isPresent()) {
            throw new IllegalStateException("Filter and derive before folding");
        }
        return views.get(List.copyOf(key), view);
    }

    @Override
    public Source source() {
        return source;
    }

    @Override
    public long rows() {
        return sampled
                ? (long) query(Query.of(Measure.ROWS), new NullProgressMonitor())
                        .get(0)
                        .number(0)
                : profile.rows() * Math.max(1, folded.size());
    }

    @Override
    public List<Field> fields() {
        return fields;
    }

    @Override
    public List<String> notes() {
        return notes;
    }

    @Override
    public Field field(String name) {
        Field field = byName.get(profile.model().resolve(name, byName.keySet()));
        if (field == null) {
            throw UsageException.unknown("field", name, byName.keySet());
        }
        return field;
    }

    @Override
    public List<Row> query(Query query, IProgressMonitor monitor) {
        Watchdog.check(monitor);
        return answers.get(
                query,
                sampled || profile.whole(),
                () -> Regrouping.isNeeded(query)
                        ? Regrouping.staged(query, part -> query(part, monitor))
                        : rehearsal
                                .map(guessing -> guessing.answer(profile, bound(query), monitor))
                                .orElseGet(() -> profile.query(bound(query), sampled, monitor)));
    }

    @Override
    public void prepare(Consumer<Table> work, IProgressMonitor monitor) {
        if (!sampled && rehearsal.isEmpty()) {
            Rehearsal.run(
                    profile, guessing -> work.accept(with(profile, view(), false, Optional.of(guessing))), monitor);
        }
    }

    private View view() {
        return new View(source, fields, met, fold, folded, notes);
    }

    private Query bound(Query query) {
        return query.groups()
                .map(inner -> query.over(bound(inner)))
                .orElseGet(() ->
                        fold.map(by -> query.folded(by, folded)).orElse(query).where(filters));
    }

    @Override
    public List<Row> page(List<Filter> more, long offset, int count, IProgressMonitor monitor) {
        return page(more, Optional.empty(), offset, count, monitor);
    }

    @Override
    public List<Row> page(
            List<Filter> more, Optional<Query.Order> order, long offset, int count, IProgressMonitor monitor) {
        return profile.store()
                .query(
                        bound(Query.of(fields.stream().map(Field::expr).toList(), List.of())
                                .where(more)
                                .sorted(order)
                                .page(offset, count)),
                        monitor);
    }

    @Override
    public Table where(List<Condition> conditions, IProgressMonitor monitor) {
        return where(conditions, false, monitor);
    }

    private ProfiledTable where(List<Condition> conditions, boolean ownSample, IProgressMonitor monitor) {
        return conditions.isEmpty()
                ? this
                : unfolded(conditions, () -> {
                    Map<Condition, Filter> all = new LinkedHashMap<>(met);
                    conditions.forEach(condition -> all.put(condition, filter(condition, conditions)));
                    Profile part = profile.where(
                                    all.values().stream().distinct().toList(), ownSample, monitor)
                            .orElseThrow(() -> new NoRowsException("No row meets "
                                    + Formats.list(conditions.stream()
                                            .map(Condition::toString)
                                            .toList()) + ". Loosen the filter."));
                    return with(part, view().over(part, all), sampled, rehearsal);
                });
    }

    /**
     * What a condition means here, beside others that are applied with it. One that the rows meet keeps its meaning.
     */
    public Filter filter(Condition condition, List<Condition> beside) {
        return Optional.ofNullable(met.get(condition))
                .or(() -> TimeConditions.filter(condition, this, beside))
                .orElseGet(() -> Conditions.resolve(condition, field(condition.field())));
    }

    @Override
    public Table unfiltered() {
        return keeping(any -> false, true);
    }

    /** The rows that meet only some of its conditions; if exact, all of them also where this is a stand-in. */
    public Table keeping(Predicate<Condition> kept, boolean exact) {
        Map<Condition, Filter> some = new LinkedHashMap<>(met);
        some.keySet().removeIf(kept.negate());
        return views.get(List.of(some, exact), () -> {
            Profile part = some.isEmpty()
                    ? profile.root()
                    : profile.where(some.values().stream().distinct().toList(), false, new NullProgressMonitor())
                            .orElseThrow();
            return with(part, view().over(part, some), sampled && !exact, rehearsal.filter(any -> !exact));
        });
    }

    @Override
    public Table fold(Fold by) {
        return views.get(
                by,
                () -> with(
                        profile,
                        new View(
                                source,
                                FoldedFields.of(this, by),
                                met,
                                Optional.of(by),
                                by.columns().stream()
                                        .map(name -> ((TypedField) field(name))
                                                .quantity()
                                                .measured())
                                        .toList(),
                                notes),
                        sampled,
                        rehearsal));
    }

    @Override
    public Optional<Fold> folding() {
        return fold;
    }

    @Override
    public Table sample() {
        return profile.whole() || sampled
                ? this
                : views.get(profile, () -> with(profile, view(), true, Optional.empty()));
    }

    @Override
    public Optional<Table> reinterpret(Source other, IProgressMonitor monitor) {
        return profile.serves(source, other)
                ? Optional.of(of(profile.root(), other, List.of(), monitor))
                : Optional.empty();
    }

    @Override
    public boolean sharesRows(Table other) {
        return other instanceof ProfiledTable table && table.profile.store() == profile.store();
    }

    @Override
    public void close() {
        profile.store().close();
    }
}
