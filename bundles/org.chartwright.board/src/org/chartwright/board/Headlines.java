package org.chartwright.board;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.chartwright.chart.Chart;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Document;
import org.chartwright.chart.Figure;
import org.chartwright.chart.IdiomType;
import org.chartwright.chart.Sentence;
import org.chartwright.core.ContributionException;
import org.chartwright.core.UsageException;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Table;
import org.chartwright.data.TimeUnit;
import org.chartwright.data.words.Lexicon;
import org.chartwright.recommend.Reading;
import org.chartwright.recommend.Recommendation;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Size;
import org.eclipse.core.runtime.IProgressMonitor;

/** The headline figures of a dated table of business amounts. */
public final class Headlines {
    /** The size of one. */
    public static final Size SIZE = new Size(260, 128);

    private static final String SHAPE = "headline";
    private static final int MOST = 4;

    /** Rows that cover fewer months have nothing to set a month against. */
    private static final int FEWEST_MONTHS = 2;

    private Headlines() {}

    /** Whether an idiom draws a headline figure. */
    public static boolean are(IdiomType idiom) {
        return idiom.answers().stream().anyMatch(answer -> answer.shape().equals(SHAPE));
    }

    /** Those of its most important amounts; none for any other table, or if no idiom draws them. */
    public static List<Recommendation> of(Toolkit toolkit, Table table, Reading reading, IProgressMonitor monitor) {
        List<Field> amounts = reading.fields().stream()
                .filter(field -> reading.role(field.name()).value().isMeasure()
                        && field.quantity().adds()
                        && field.quantity().within().isEmpty()
                        && table.fields().stream().anyMatch(own -> own.name().equals(field.name())))
                .toList();
        Optional<Field> time = reading.time()
                .filter(field -> field.type() == FieldType.TEMPORAL
                        && field.resolution().compareTo(TimeUnit.QUARTER) <= 0
                        && field.max() - field.min() >= (FEWEST_MONTHS - 0.2) * TimeUnit.MONTH.seconds());
        Optional<IdiomType> idiom =
                toolkit.idioms().all().stream().filter(Headlines::are).findFirst();
        if (time.isEmpty() || idiom.isEmpty() || amounts.stream().noneMatch(Headlines::isMoney)) {
            return List.of();
        }
        List<ChartSpec> specs = amounts.stream()
                .filter(field -> isMoney(field) || Lexicon.PIECES.in(field.heading()))
                .sorted(Comparator.comparing(field -> !isMoney(field)))
                .limit(MOST)
                .flatMap(amount -> unlessRefused(
                        () -> idiom.get().fill(List.of(amount.name(), time.get().name()), reading.table())))
                .toList();
        Function<Table, List<Recommendation>> figures = rows -> specs.stream()
                .flatMap(spec -> unlessRefused(() -> {
                    Chart chart = toolkit.idioms().bind(spec, rows, monitor);
                    return new Recommendation(
                            chart, chart.sentence().map(Sentence::text).orElse(""), List.of(), List.of());
                }))
                .toList();
        table.prepare(
                standIn -> figures.apply(standIn).forEach(figure -> unlessRefused(() -> figure.layOut(SIZE))), monitor);
        return figures.apply(table);
    }

    private static <T> Stream<T> unlessRefused(Supplier<T> work) {
        try {
            return Stream.of(work.get());
        } catch (UsageException | ContributionException e) {
            return Stream.empty();
        }
    }

    private static boolean isMoney(Field field) {
        return field.unit().matches(".*\\p{Sc}.*") || Lexicon.MONEY.within(field.heading());
    }

    /** A report's layout with these in a row at its start. */
    public static Document leading(String title, List<Recommendation> headlines) {
        List<Document.Block> blocks = new ArrayList<>();
        for (Recommendation headline : headlines) {
            Figure figure = headline.layOut(SIZE);
            blocks.add(new Document.Block(
                    new Bounds(blocks.size() * (SIZE.width() + Sheet.MARGIN), 0, SIZE.width(), SIZE.height()),
                    Document.Kind.CHART,
                    "",
                    figure.scene(),
                    Optional.of(figure)));
        }
        return blocks.isEmpty()
                ? Document.PLAIN
                : new Document(
                        List.of(),
                        Optional.of(Sheet.page(title, 0, blocks, false, Optional.empty())),
                        "",
                        Optional.empty(),
                        Map.of());
    }
}
