package org.chartwright.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Encoding;
import org.chartwright.chart.Idioms;
import org.chartwright.core.DataException;
import org.chartwright.core.Parallel;
import org.chartwright.core.UsageException;
import org.chartwright.data.Field;
import org.chartwright.data.Formats;
import org.chartwright.data.Table;
import org.chartwright.data.model.DataModel;
import org.chartwright.recommend.Account;
import org.chartwright.recommend.Comparison;
import org.chartwright.recommend.Reading;
import org.chartwright.recommend.Recommendation;
import org.chartwright.recommend.Recommender;
import org.chartwright.recommend.Request;
import org.eclipse.core.runtime.IProgressMonitor;

/** Finds and ranks what changed in a table that holds two versions. */
public final class Comparing {
    /** The chance that two draws from one source are said to differ in anything. */
    private static final double FALSE_ALARM = 0.01;

    private static final int MOST_ACCOUNTS = 2;
    private static final int MOST_CHARTS = 8;

    /** A field that nobody would chart still counts this much. */
    private static final double LEAST_WEIGHT = 0.6;

    private final Sides sides;
    private final Recommender recommender;
    private final Idioms idioms;
    private final Request request;
    private final List<String> notes = new ArrayList<>();

    private Comparing(Sides sides, Recommender recommender, Idioms idioms, Request request) {
        this.idioms = idioms;
        this.sides = sides;
        this.recommender = recommender;
        this.request = request;
    }

    /** Whether a table was opened as two versions. */
    public static boolean applies(Table table) {
        return DataModel.of(table).versions().isPresent();
    }

    /** @param key the fields to match rows by, or none for no matching; guessed if empty */
    public static Differences of(
            Table table,
            Optional<List<String>> key,
            Recommender recommender,
            Idioms idioms,
            Request request,
            IProgressMonitor monitor) {
        Sides sides = new Sides(table, DataModel.of(table).versions().orElseThrow(), monitor);
        if (Double.isNaN(sides.rows().sum())) {
            throw new DataException(
                    "Only one of the two versions has such rows, so there is nothing to compare. Loosen the filter.");
        }
        return new Comparing(sides, recommender, idioms, request).differences(key);
    }

    private Differences differences(Optional<List<String>> stated) {
        sides.monitor().subTask("Comparing");
        Sides.Pair rows = sides.rows();
        List<Change> found = new ArrayList<>(ColumnChanges.of(sides));
        List<Field> key = stated.map(this::checked).orElseGet(() -> new RowKeys(sides).guess());
        WholeRows whole = sides.stored().isEmpty() ? new WholeRows(rows.to(), rows.from(), false) : WholeRows.of(sides);
        boolean edited = whole.edited();
        if (!key.isEmpty()) {
            KeyedRows keyed = new KeyedRows(
                    sides,
                    key,
                    sides.stored().stream()
                            .filter(field -> !key.contains(field))
                            .toList());
            found.addAll(keyed.changes());
            edited |= 2 * keyed.matched() > Math.min(rows.from(), rows.to());
            notes.add("Rows were matched by "
                    + Formats.list(key.stream().map(Field::name).toList()) + "."
                    + (stated.isEmpty() ? " Use --key to change that." : ""));
        } else if (edited) {
            found.addAll(whole.changes(rows.from()));
            notes.add("No key was used, so rows are the same only if all their values are. Use --key to match them.");
        } else if (rows.from() != rows.to()) {
            found.add(rowCount(rows));
        }
        if (!whole.areSame()) {
            found.addAll(ofValues(edited));
        }
        double limit = FALSE_ALARM
                / Math.max(
                        1,
                        found.stream()
                                .filter(change -> !Double.isNaN(change.p()))
                                .count());
        Map<Boolean, List<Change>> byChance = found.stream()
                .sorted(Comparator.comparingDouble(Change::size).reversed())
                .collect(Collectors.partitioningBy(change -> change.p() > limit));
        List<Change> changes = byChance.get(false);
        Map<String, Account> accounts = accounts(changes);
        return new Differences(
                !changes.isEmpty()
                        ? Differences.Verdict.CHANGED
                        : whole.areSame() ? Differences.Verdict.SAME : Differences.Verdict.CHANCE,
                (long) rows.from(),
                (long) rows.to(),
                key.stream().map(Field::name).toList(),
                changes,
                byChance.get(true).stream()
                        .filter(change -> change.kind() == Change.Kind.NEW_CATEGORIES
                                || change.kind() == Change.Kind.LOST_CATEGORIES)
                        .toList(),
                accounts,
                charts(changes, accounts),
                notes);
    }

    private List<Field> checked(List<String> names) {
        List<Field> key = names.stream().map(sides.table()::field).distinct().toList();
        key.stream()
                .filter(field -> !sides.shared().contains(field))
                .findFirst()
                .ifPresent(field -> {
                    throw new UsageException(field.name() + " cannot be the key, since only one version has it.");
                });
        double repeats = key.isEmpty() ? 0 : new RowKeys(sides).repeats(key);
        if (repeats > 0) {
            throw new DataException(
                    "The key " + Formats.list(names) + " is repeated in " + Formats.count(repeats, "row")
                            + ", so rows cannot be matched by it. Repeat --key with the fields that tell them apart.");
        }
        return key;
    }

    private static Change rowCount(Sides.Pair rows) {
        double gap = rows.to() - rows.from();
        return new Change(
                Change.Kind.ROW_COUNT,
                "",
                "The number of rows " + (gap > 0 ? "rose" : "fell") + " from " + Formats.number(rows.from()) + " to "
                        + Formats.number(rows.to()) + ", by " + Formats.percent(Math.abs(gap) / rows.from()) + ".",
                rows.from(),
                rows.to(),
                Chance.of(gap / Math.sqrt(rows.sum())),
                LEAST_WEIGHT * Change.sizeOf(gap / rows.from()),
                List.of());
    }

    private List<Change> ofValues(boolean edited) {
        Reading reading = recommender.read(sides.table(), request, sides.monitor());
        Set<Reading.Role> codes = EnumSet.of(Reading.Role.ID, Reading.Role.INDEX);
        return Parallel.map(
                        sides.shared(),
                        1,
                        field -> new ValueChanges(sides, field, edited, reading.noun())
                                .all().stream()
                                        .filter(change -> change.kind() == Change.Kind.MISSING
                                                || !codes.contains(reading.role(field.name())
                                                        .value()))
                                        .map(change -> change.weighed(
                                                LEAST_WEIGHT + (1 - LEAST_WEIGHT) * reading.importance(field.name())))
                                        .toList(),
                        sides.monitor())
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    /** The rows' count is explained only where no total is. */
    private Map<String, Account> accounts(List<Change> changes) {
        boolean totals = changes.stream().anyMatch(change -> change.kind() == Change.Kind.TOTAL);
        Map<String, Account> accounts = new LinkedHashMap<>();
        changes.stream()
                .filter(change -> change.kind() == (totals ? Change.Kind.TOTAL : Change.Kind.ROW_COUNT))
                .limit(MOST_ACCOUNTS)
                .forEach(change -> accounts.put(
                        change.field(),
                        recommender.account(
                                sides.table(),
                                new Comparison(
                                        totals ? Encoding.of(change.field()) : Encoding.COUNT,
                                        List.of(sides.only(DataModel.Versions.OLD)),
                                        List.of(sides.only(DataModel.Versions.NEW))),
                                request,
                                sides.monitor())));
        return accounts;
    }

    private List<Recommendation> charts(List<Change> changes, Map<String, Account> accounts) {
        sides.monitor().subTask("Choosing charts");
        ChangeCharts drawing = new ChangeCharts(sides, recommender, idioms, request);
        Map<ChartSpec, Recommendation> charts = new LinkedHashMap<>();
        for (Change change : changes) {
            if (charts.size() < MOST_CHARTS) {
                change.accountIn(accounts)
                        .flatMap(account -> account.charts().stream().findFirst())
                        .or(() -> drawing.of(change))
                        .ifPresent(chart -> charts.putIfAbsent(chart.chart().spec(), chart));
            }
        }
        return List.copyOf(charts.values());
    }
}
