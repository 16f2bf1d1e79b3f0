package org.chartwright.recommend.internal.reading;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.core.Ids;
import org.chartwright.core.Memo;
import org.chartwright.data.Field;
import org.chartwright.data.Table;
import org.chartwright.data.TimeUnit;
import org.chartwright.data.model.DataModel;
import org.chartwright.data.words.Lexicon;
import org.chartwright.geo.places.Coordinates;
import org.chartwright.recommend.Reading;
import org.chartwright.recommend.Request;
import org.chartwright.recommend.internal.models.Models;
import org.eclipse.core.runtime.IProgressMonitor;

/** The reading of one table under one request's target, roles and weights. */
public final class TableReading implements Reading {

    private final Sample sample;
    private final Ties ties;
    private final Places places;
    private final Models models;
    private final Map<Set<String>, Boolean> said;
    private final Map<String, Guess<Role>> roles = new HashMap<>();
    private final Copies copies;
    private final Layout layout;
    private final List<Family> families;
    private final Focus focus;
    private final List<Field> fields;
    private final String noun;
    private final Recipes recipes;
    private final Memo memo = new Memo();

    public TableReading(
            Sample sample, Ties ties, Places places, Models models, Request request, IProgressMonitor monitor) {
        this.models = models;
        this.sample = sample;
        this.ties = ties;
        this.places = places;
        said = request.ties();
        Table table = sample.table();
        Roles guesser = new Roles(sample, ties, monitor);
        table.fields().forEach(field -> roles.put(field.name(), places.role(field, guesser.of(field))));
        Map<String, Guess<Role>> chosen = new HashMap<>();
        request.roles()
                .forEach((name, role) ->
                        chosen.put(name, new Guess<>(Overrides.role(table.field(name), role), "you chose it")));
        roles.putAll(chosen);
        Function<String, Role> role = name -> role(name).value();
        Optional<String> target = request.target().filter(name -> !name.isEmpty());
        target.ifPresent(name -> Overrides.checkTarget(table.field(name)));
        copies = new Copies(ties, this::isDenied, role, target);
        List<Sampled> kept = sample.columns().stream()
                .filter(column -> !copies.isCopy(column.name()))
                .toList();
        Layout found = new Shapes(sample, kept, role).find();
        layout = found;
        roles.putAll(layout.roles());
        roles.putAll(chosen);
        Set<Field> earlier = new HashSet<>();
        ties.periods().forEach(series -> earlier.addAll(series));
        ties.periods().forEach(series -> earlier.remove(latest(series)));
        List<Field> charted = kept.stream()
                .map(Sampled::field)
                .filter(field -> target.equals(Optional.of(field.name()))
                        || role.apply(field.name()).isData()
                                && !earlier.contains(field)
                                && (role.apply(field.name()) != Role.PLACE
                                        || field.type().isCategory()))
                .toList();
        List<Family> steps = Families.ofSteps(charted.stream()
                .filter(field -> role.apply(field.name()).isMeasure())
                .toList());
        List<Family> alike = !steps.isEmpty()
                ? steps
                : Families.ofMeasures(
                        charted.stream()
                                .filter(field -> role.apply(field.name()) == Role.MEASURE
                                        && !Lexicon.COMPANION.in(field.heading())
                                        && field.formula().isEmpty()
                                        && ties.periods().stream().noneMatch(series -> series.contains(field)))
                                .filter(field -> !ties.isWhole(field.name()))
                                .toList(),
                        members -> Families.mayBeAlike(members, sample, found));
        families = Stream.of(
                        Families.ofPeriods(ties.periods()),
                        alike,
                        Families.ofAnswers(charted.stream()
                                .filter(field -> field.type().isCategory())
                                .toList()))
                .flatMap(List::stream)
                .toList();
        focus = new Focus(
                new ColumnFeatures(sample, ties, copies, role, layout, charted, families),
                models.columns(),
                request,
                table);
        Focus weighed = focus;
        fields = charted.stream()
                .sorted(Comparator.comparingDouble(field -> -weighed.importance(field.name())))
                .toList();
        noun = table.source().brief().rows().orElseGet(() -> Nouns.of(table, found, role));
        recipes = new Recipes(this, role, sample, layout, charted, monitor);
    }

    /** The last period that has about as many values as any. */
    private Field latest(List<Field> series) {
        long fewest = series.stream().mapToLong(Field::missing).min().orElse(0);
        return series.stream()
                .filter(field -> field.missing() - fewest <= table().rows() / 4)
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }

    @Override
    public Table table() {
        return sample.table();
    }

    @Override
    public Guess<Shape> shape() {
        return layout.shape();
    }

    @Override
    public List<Field> key() {
        return layout.key();
    }

    @Override
    public String noun() {
        return noun;
    }

    @Override
    public Optional<Guess<Field>> target() {
        return focus.target();
    }

    /** A name that the table does not have is a fold's. */
    @Override
    public Guess<Role> role(String field) {
        return roles.getOrDefault(field, new Guess<>(Role.CATEGORY, "it was made from like columns"));
    }

    @Override
    public double importance(String field) {
        return focus.importance(copies.keeper(field));
    }

    @Override
    public List<Field> fields() {
        return fields;
    }

    @Override
    public Optional<Field> label() {
        return layout.label();
    }

    @Override
    public Optional<Field> time() {
        return layout.time();
    }

    @Override
    public List<Tie> ties() {
        return Stream.concat(
                        ties.all().stream()
                                .filter(tie -> !isDenied(tie) && !isOfLookup(tie))
                                .map(TableReading::told),
                        said.keySet().stream()
                                .map(pair -> pair.stream().sorted().toList())
                                .filter(pair ->
                                        ties.between(pair.get(0), pair.get(1)).isEmpty())
                                .flatMap(pair -> tie(pair.get(0), pair.get(1)).stream()))
                .toList();
    }

    /** A looked-up table's codes and addresses go with all that it holds, which is not worth listing. */
    private boolean isOfLookup(Ties.Found tie) {
        DataModel model = DataModel.of(table());
        return Stream.of(tie.first().name(), tie.second().name())
                .anyMatch(name -> !model.grain(name).isEmpty() && role(name).value() == Role.ID);
    }

    private boolean isDenied(Ties.Found tie) {
        return Boolean.FALSE.equals(
                said.get(Set.of(tie.first().name(), tie.second().name())));
    }

    private static Tie told(Ties.Found tie) {
        return new Tie(
                tie.first().name(),
                tie.second().name(),
                Ids.of(tie.kind() == Ties.Kind.COARSER ? Ties.Kind.COPY : tie.kind()),
                tie.reason());
    }

    /** A column has the ties of its copies too. */
    @Override
    public Optional<Tie> tie(String a, String b) {
        Map<Set<String>, Tie> byKeepers = memo.get(Ties.class, () -> {
            Map<Set<String>, Tie> all = new HashMap<>();
            ties.all()
                    .forEach(tie -> all.putIfAbsent(
                            keepers(tie.first().name(), tie.second().name()), told(tie)));
            return all;
        });
        Boolean tied = a.equals(b) ? Boolean.FALSE : said.get(Set.of(a, b));
        return Boolean.FALSE.equals(tied)
                ? Optional.empty()
                : ties.between(a, b)
                        .map(TableReading::told)
                        .or(() -> Optional.ofNullable(byKeepers.get(keepers(a, b))))
                        .or(() -> Optional.ofNullable(tied)
                                .map(any ->
                                        new Tie(a, b, "chosen", "you said that " + a + " and " + b + " go together")));
    }

    private Set<String> keepers(String a, String b) {
        return Set.copyOf(List.of(copies.keeper(a), copies.keeper(b)));
    }

    @Override
    public List<Family> families() {
        return families;
    }

    @Override
    public double strength(String a, String b) {
        return sample.association(a, b).strength();
    }

    @Override
    public Optional<String> commonCause(String a, String b) {
        return memo.get(List.of(a, b), () -> new CommonCauses(this, sample, ties).of(a, b));
    }

    public Models models() {
        return models;
    }

    public Focus focus() {
        return focus;
    }

    /** The chances of a field's parts, or of those of the field that is charted in its place. */
    public Focus.Chances chances(String field) {
        return focus.of(copies.keeper(field));
    }

    /** The chance that a field is explained in a story. */
    public double standing(String field) {
        return chances(field).explained();
    }

    /** From 0 without a target to 1 for one that is beyond doubt. */
    public double sureness() {
        return focus.sureness();
    }

    /** How many pairs of fields that are not tied clearly go together: those with the target, or all. */
    public long discoveries(boolean onTarget) {
        Set<String> charted =
                memo.get(Set.class, () -> fields.stream().map(Field::name).collect(Collectors.toSet()));
        return memo.get(
                onTarget,
                () -> (onTarget ? target().map(Guess::value).stream() : fields.stream())
                                .mapToLong(field -> sample.clearlyWith(field.name())
                                        .filter(other -> charted.contains(other)
                                                && tie(field.name(), other).isEmpty())
                                        .count())
                                .sum()
                        / (onTarget ? 1 : 2));
    }

    /** Whether two measures clearly go together, but hardly in one direction. */
    public boolean isCurved(String a, String b) {
        return sample.isClear(a, b) && strength(a, b) > 2 * Math.abs(correlation(a, b));
    }

    /** Spearman's; 0 unless both fields have an order. */
    public double correlation(String a, String b) {
        return sample.column(a)
                .filter(Sampled::isOrdered)
                .flatMap(first ->
                        sample.column(b).filter(Sampled::isOrdered).map(second -> sample.correlation(first, second)))
                .orElse(0.0);
    }

    /** How many standard deviations two fields' association lies above chance. */
    public double surprise(String a, String b) {
        return sample.association(a, b).surprise();
    }

    /** Columns that hold one quantity at several times, or before and after. */
    public List<List<Field>> periods() {
        return Stream.concat(
                        ties.periods().stream(),
                        ties.all().stream()
                                .filter(tie -> tie.kind() == Ties.Kind.STATES
                                        && ties.periods().stream()
                                                .noneMatch(series -> series.contains(
                                                        tie.second().field())))
                                .map(tie -> List.of(
                                        tie.first().field(), tie.second().field())))
                .toList();
    }

    /** The table's own column for a cycle of a time, such as its month. */
    public Optional<Field> calendarPart(Field time, TimeUnit cycle) {
        return sample.column(time.name())
                .flatMap(axis -> fields.stream()
                        .filter(field -> role(field.name()).value() == Role.CALENDAR_PART)
                        .filter(field -> sample.column(field.name())
                                .flatMap(part -> TimeTies.cycle(axis, part))
                                .equals(Optional.of(cycle)))
                        .max(Comparator.comparingLong(Field::distinct)));
    }

    /** The rarer of a two-valued field's levels, which is the one to count where no word says. */
    public Object rarer(Field field) {
        int[] counts = sample.column(field.name()).map(Sampled::counts).orElse(new int[0]);
        return field.levels().get(counts.length == 2 && counts[0] < counts[1] ? 0 : 1);
    }

    /** The column that is charted in a copy's place. */
    public String keeper(String field) {
        return copies.keeper(field);
    }

    public Recipes recipes() {
        return recipes;
    }

    /** What was derived, and which columns are left out as copies. */
    public List<String> notes() {
        return Stream.of(recipes.notes(), copies.notes(), places.notes(places()))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<Place> places() {
        return memo.get(Place.class, () -> places.all(name -> role(name).value()));
    }

    @Override
    public List<Position> positions() {
        return memo.get(
                Position.class,
                () -> Coordinates.pairs(table().fields().stream()
                                .filter(field -> role(field.name()).value() == Role.COORDINATE && !field.hidden())
                                .toList())
                        .stream()
                        .map(pair -> new Position(pair.get(0), pair.get(1)))
                        .toList());
    }
}
