package org.chartwright.fitting;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.chartwright.board.Toolkit;
import org.chartwright.core.Extensions;
import org.chartwright.core.Watchdog;
import org.chartwright.data.Source;
import org.chartwright.data.Table;
import org.chartwright.geo.places.BaseMaps;
import org.chartwright.recommend.Request;
import org.chartwright.recommend.internal.insights.Detectors;
import org.chartwright.recommend.internal.insights.TableAnalysis;
import org.chartwright.recommend.internal.models.Models;
import org.chartwright.recommend.internal.questions.QuestionSources;
import org.chartwright.recommend.internal.ranking.InstalledCriteria;
import org.chartwright.recommend.internal.ranking.Scorer;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.RegistryFactory;

/** The built product without Equinox, so that it can be run with other models than its own. */
final class BareProduct {
    static final IProgressMonitor MONITOR = new NullProgressMonitor();

    private final Toolkit toolkit;
    private final BaseMaps maps;
    private final QuestionSources sources;
    private final Detectors detectors;
    private final InstalledCriteria criteria;
    private final Path tables;

    /** Takes the extensions from the bundles' sources, and their classes from the class path. */
    BareProduct(Path bundles, Path tables) throws IOException, CoreException {
        this.tables = tables;
        IExtensionRegistry registry = RegistryFactory.createRegistry(null, null, null);
        try (Stream<Path> all = Files.list(bundles)) {
            for (Path bundle : all.sorted()
                    .filter(folder -> Files.exists(folder.resolve("plugin.xml")))
                    .toList()) {
                registry.addContribution(
                        new ByteArrayInputStream(Files.readAllBytes(bundle.resolve("plugin.xml"))),
                        ContributorFactorySimple.createContributor(String.valueOf(bundle.getFileName())),
                        false,
                        null,
                        null,
                        null);
            }
        }
        RegistryFactory.setDefaultRegistryProvider(() -> registry);
        Extensions extensions = Extensions.installed();
        toolkit = Toolkit.of(extensions);
        maps = new BaseMaps(extensions);
        sources = new QuestionSources(extensions);
        detectors = new Detectors(extensions);
        criteria = new InstalledCriteria(extensions);
    }

    /** Reads each table with some models, and does something with it. */
    <T> List<T> each(
            List<Label> labels, Function<Label, Models> models, Request request, BiFunction<Label, Scorer, T> work) {
        return labels.parallelStream()
                .map(label -> {
                    try (Table table = toolkit.importers()
                            .open(Source.of(tables.resolve(label.table()).toString()), MONITOR)) {
                        return Watchdog.run(() -> work.apply(
                                label,
                                new Scorer(
                                        toolkit.idioms(),
                                        criteria,
                                        TableAnalysis.of(
                                                table, maps, sources, detectors, models.apply(label), request, MONITOR),
                                        request,
                                        Optional.empty(),
                                        MONITOR)));
                    } catch (RuntimeException e) {
                        throw new IllegalStateException("With " + label.table() + ": " + e, e);
                    }
                })
                .toList();
    }
}
