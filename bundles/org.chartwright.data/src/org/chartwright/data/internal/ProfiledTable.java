package org.chartwright.data.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.core.DataException;
import org.chartwright.core.UsageException;
import org.chartwright.core.Watchdog;
import org.chartwright.data.Column;
import org.chartwright.data.Condition;
import org.chartwright.data.Field;
import org.chartwright.data.FieldOverride;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Fold;
import org.chartwright.data.Formats;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.data.Source;
import org.chartwright.data.Table;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;

/** A view of a profiled store: filtered, folded or sampled. */
public final class ProfiledTable implements Table {
    private static final int REMEMBERED_ROWS = 400_000;
    private static final int DIGITS = 12;

    private final Profile profile;
    private final Source source;
    private final List<Field> fields;
    private final Map<String, Field> byName = new LinkedHashMap<>();
    private final List<Filter> filters;
    private final Optional<Fold> fold;
    private final boolean sampled;
    private final Map<Query, List<Row>> answers = new ConcurrentHashMap<>();
    private final Map<Object, Table> views = new ConcurrentHashMap<>();
    private final AtomicInteger remembered = new AtomicInteger();

    private ProfiledTable(
            Profile profile,
            Source source,
            List<Field> fields,
            List<Filter> filters,
            Optional<Fold> fold,
            boolean sampled) {
        this.profile = profile;
        this.source = source;
        this.fields = List.copyOf(fields);
        this.filters = filters;
        this.fold = fold;
        this.sampled = sampled;
        fields.forEach(field -> byName.put(field.name(), field));
    }

    public static Table of(Profile profile, Source source, IProgressMonitor monitor) {
        List<Field> fields = new ArrayList<>();
        for (int i = 0; i < profile.stats().size(); i++) {
            Column column = profile.store().columns().get(i);
            Stats stats = profile.stats().get(i);
            FieldOverride override = source.override(column.name());
            boolean unnamed = i == 0
                    && column.name().equals("Column 1")
                    && profile.store().columns().stream()
                            .noneMatch(other -> other.name().equals("Column 2"));
            fields.add(new TypedField(
                    column,
                    stats,
                    override.type().orElseGet(() -> TypeInference.of(column, stats, unnamed)),
                    override));
        }
        Table table = new ProfiledTable(profile, source, fields, List.of(), Optional.empty(), false);
        source.overrides().keySet().forEach(table::field);
        return table.where(source.conditions(), monitor);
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
                : ((TypedField) fields.get(fields.size() - 1)).stats().rows();
    }

    @Override
    public List<Field> fields() {
        return fields;
    }

    @Override
    public List<String> notes() {
        return profile.store().notes();
    }

    @Override
    public Field field(String name) {
        Field field = byName.get(name);
        if (field == null) {
            throw UsageException.unknown("field", name, byName.keySet());
        }
        return field;
    }

    @Override
    public List<Row> query(Query query, IProgressMonitor monitor) {
        Watchdog.check(monitor);
        List<Row> known = answers.get(query);
        if (known != null) {
            return known;
        }
        List<Row> rows = new ArrayList<>(profile.query(bound(query), sampled, monitor));
        if (!query.measures().isEmpty()) {
            rows.replaceAll(row -> steadied(row, query));
            rows.sort(
                    query.largest() < 0
                            ? Comparator.<Row>naturalOrder()
                            : MemoryEngine.largestFirst(query.keys().size() + query.largest()));
        } else if (!sampled && !profile.whole()) {
            // The sample's rows are in order already.
            Collections.sort(rows);
        }
        if (remembered.addAndGet(rows.size()) > REMEMBERED_ROWS) {
            answers.clear();
            remembered.set(rows.size());
        }
        List<Row> answer = List.copyOf(rows);
        answers.put(query, answer);
        return answer;
    }

    /** Engines add in different orders. Dropping the last digits makes their answers, and so the pictures, the same. */
    private static Row steadied(Row row, Query query) {
        @Nullable Object[] values = new @Nullable Object[row.size()];
        for (int i = 0; i < values.length; i++) {
            double value = row.number(i);
            values[i] = row.get(i);
            int measure = i - query.keys().size();
            if (measure >= 0 && Double.isFinite(value) && value != Math.rint(value) && Math.abs(value) > 1e-280) {
                Measure.Statistic statistic = query.measures().get(measure).statistic();
                double scale = Math.pow(10, DIGITS - Math.ceil(Math.log10(Math.abs(value))));
                if (statistic != Measure.Statistic.MIN && statistic != Measure.Statistic.MAX) {
                    values[i] = Math.rint(value * scale) / scale;
                }
            }
        }
        return new Row(values);
    }

    private Query bound(Query query) {
        return fold.map(query::folded).orElse(query).where(filters);
    }

    @Override
    public List<Row> page(List<Filter> more, long offset, int count, IProgressMonitor monitor) {
        return profile.store()
                .query(
                        bound(Query.of(fields.stream().map(Field::expr).toList(), List.of())
                                .where(more)
                                .page(offset, count)),
                        monitor);
    }

    @Override
    public Table where(List<Condition> conditions, IProgressMonitor monitor) {
        if (conditions.isEmpty()) {
            return this;
        }
        if (fold.isPresent()) {
            throw new IllegalStateException("Filter a table before folding it");
        }
        Table known = views.get(conditions);
        if (known != null) {
            return known;
        }
        List<Filter> all = Stream.concat(filters.stream(), conditions.stream().map(condition -> condition.on(this)))
                .distinct()
                .toList();
        Profile part = profile.where(all, monitor)
                .orElseThrow(() -> new DataException("No row meets "
                        + Formats.list(
                                conditions.stream().map(Condition::toString).toList()) + ". Loosen the filter."));
        List<Field> narrowed = IntStream.range(0, fields.size())
                .<Field>mapToObj(
                        i -> ((TypedField) fields.get(i)).with(part.stats().get(i)))
                .toList();
        Source filtered = source.withConditions(Stream.concat(source.conditions().stream(), conditions.stream())
                .distinct()
                .toList());
        Table view = new ProfiledTable(part, filtered, narrowed, all, fold, sampled);
        views.put(List.copyOf(conditions), view);
        return view;
    }

    @Override
    public Table fold(Fold by) {
        return views.computeIfAbsent(
                by,
                key -> new ProfiledTable(
                        profile, source, FoldedFields.of(this, by), filters, Optional.of(by), sampled));
    }

    @Override
    public Optional<Fold> folding() {
        return fold;
    }

    @Override
    public Table sample() {
        return profile.whole() || sampled
                ? this
                : views.computeIfAbsent(
                        profile, key -> new ProfiledTable(profile, source, fields, filters, fold, true));
    }

    @Override
    public Optional<Table> reinterpret(Source other, IProgressMonitor monitor) {
        boolean sameRows =
                other.location().equals(source.location()) && other.options().equals(source.options());
        // Turning text into numbers or times, or back, is the importer's work.
        boolean sameKinds = profile.store().columns().stream().allMatch(column -> {
            Optional<FieldType> wanted = other.override(column.name()).type();
            Optional<FieldType> current = source.override(column.name()).type();
            return wanted.equals(current)
                    || column.kind() == Column.Kind.TEXT
                            && wanted.filter(type -> type != FieldType.QUANTITATIVE && type != FieldType.TEMPORAL)
                                    .isPresent();
        });
        return sameRows && sameKinds ? Optional.of(of(profile.root(), other, monitor)) : Optional.empty();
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
