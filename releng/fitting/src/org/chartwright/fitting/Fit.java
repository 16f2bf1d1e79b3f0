package org.chartwright.fitting;

import ai.onnxruntime.OrtException;
import com.google.gson.Gson;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.recommend.Request;
import org.chartwright.recommend.internal.models.ColumnModels;
import org.chartwright.recommend.internal.models.Models;
import org.eclipse.core.runtime.CoreException;

/** Fits all models in turn, cross-validates them, and writes those that ship. */
public final class Fit {
    private static final String SHIPPED =
            "bundles/org.chartwright.recommend/src/org/chartwright/recommend/internal/models/models.bin";
    private static final long SEED = 1;

    private final Path root;
    private final Path kept;
    private final List<Label> labels;

    /** The labelled tables, and then the planted ones. */
    private final List<Label> withPlanted;

    private final BareProduct product;

    private Fit(Path root, Path folder, Path kept) throws IOException, CoreException {
        this.root = root;
        this.kept = Files.createDirectories(kept);
        labels = Label.read(folder);
        withPlanted = Stream.concat(labels.stream(), new PlantedTables(SEED).write(kept.resolve("planted")).stream())
                .toList();
        product = new BareProduct(root.resolve("bundles"), folder.resolve("tables"));
    }

    /**
     * Takes the checkout, the labelled folder, a folder for the steps' results, and the share of the tables to fit on.
     */
    public static void main(String[] arguments) throws IOException, CoreException, OrtException {
        new Fit(Path.of(arguments[0]), Path.of(arguments[1]), Path.of(arguments[2]))
                .run(Double.parseDouble(arguments[3]));
    }

    private void run(double share) throws IOException, OrtException {
        Vocabulary vocabulary = new Vocabulary(WordVectors.of(root.resolve(".build/word-vectors.bin")));
        Models blank = Models.of(new ColumnModels(vocabulary.graded(), Map.of()));
        List<ColumnFit.Columns> columns = keep(
                "columns",
                product.each(
                        withPlanted,
                        any -> blank,
                        Request.DEFAULT,
                        (label, scorer) -> ColumnFit.Columns.of(label, scorer.analysis.reading())));
        TableFolds folds = new TableFolds(
                labels,
                withPlanted.subList(labels.size(), withPlanted.size()),
                columns.stream().collect(Collectors.toMap(ColumnFit.Columns::table, ColumnFit.Columns::names)),
                share,
                SEED);
        List<ColumnModels> parts = new ColumnFit(columns, folds, SEED).fit(vocabulary);

        List<List<Shown>> answers = keep(
                "answers",
                product.each(
                        withPlanted,
                        label -> Models.of(parts.get(folds.of(label.table()))),
                        Request.DEFAULT,
                        StoryFit::answers));
        List<Models> stories = StoryFit.fit(answers, folds, parts, SEED);

        List<Listed> places = keep(
                "places",
                product.each(
                        labels,
                        label -> stories.get(folds.of(label.table())),
                        Request.DEFAULT.withTop(PlaceFit.LENGTH),
                        Listed::of));
        List<Models> models = PlaceFit.fit(places, folds, stories, SEED);
        for (int fold = 0; fold < TableFolds.COUNT; fold++) {
            int own = fold;
            write(models.get(fold), kept.resolve("without-fold-" + fold + ".bin"));
            Files.write(
                    kept.resolve("fold-" + fold + ".txt"),
                    labels.stream()
                            .map(Label::table)
                            .filter(table -> folds.of(table) == own)
                            .toList());
        }
        if (share == 1) {
            write(models.get(TableFolds.ALL), root.resolve(SHIPPED));
        }

        List<Listed> unseen = keep(
                "lists",
                product.each(labels, label -> models.get(folds.of(label.table())), Request.DEFAULT, Listed::of));
        System.out.println("Cross-validated: " + new Figures(labels, unseen));
    }

    /** Writes down what a pass over the tables found, for those who study the misses. */
    private <T> T keep(String name, T result) throws IOException {
        try (Writer out = Files.newBufferedWriter(kept.resolve(name + ".json"))) {
            new Gson().toJson(result, out);
        }
        System.out.println("Found the " + name);
        return result;
    }

    private static void write(Models models, Path file) throws IOException {
        try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(file))) {
            models.write(out);
        }
    }
}
