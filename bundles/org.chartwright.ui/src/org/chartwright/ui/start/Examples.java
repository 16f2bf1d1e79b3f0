package org.chartwright.ui.start;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.chartwright.chart.ChartSpec;
import org.chartwright.core.ContributionException;
import org.chartwright.core.DataException;
import org.chartwright.core.UsageException;
import org.chartwright.data.Source;
import org.chartwright.data.Table;
import org.chartwright.scene.Page;
import org.chartwright.scene.Size;
import org.chartwright.ui.paint.Tile;
import org.chartwright.ui.services.Services;
import org.eclipse.core.runtime.IProgressMonitor;

/** The installed example tables, each with a line about it and a chart of it. */
final class Examples {
    private static final Size PICTURE = new Size(340, 210);

    /** One line of examples.list: the file, its description, a chart type and its fields, with bars between. */
    record Example(Source source, String description, String idiom, List<String> fields) {
        Tile tile(Services services, IProgressMonitor monitor) {
            try (Table table = services.toolkit().importers().open(source, monitor)) {
                ChartSpec spec = services.toolkit()
                        .recommender()
                        .fill(table, services.toolkit().idioms().get(idiom), fields, monitor);
                return Tile.of(
                        services.toolkit()
                                .idioms()
                                .bind(services.onScreen(spec), table, monitor)
                                .layOut(PICTURE, ""),
                        source.name(),
                        description);
            } catch (UsageException | DataException | ContributionException e) {
                return bare(services);
            }
        }

        Tile bare(Services services) {
            return Tile.of(
                    new Page("", "", PICTURE, services.theme().get()).layOut("", canvas -> {}),
                    source.name(),
                    description);
        }
    }

    private Examples() {}

    static List<Example> installed() {
        Path folder = Path.of(System.getProperty("chartwright.install", ""), "examples");
        try {
            return Files.readAllLines(folder.resolve("examples.list")).stream()
                    .map(line -> List.of(line.split("\\|")))
                    .map(parts -> new Example(
                            Source.of(folder.resolve(parts.get(0)).toString()),
                            parts.get(1),
                            parts.get(2),
                            parts.subList(3, parts.size())))
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }
}
