package org.chartwright.importer.folder;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chartwright.core.DataException;
import org.chartwright.core.Extensions;
import org.chartwright.core.UsageException;
import org.chartwright.data.Formats;
import org.chartwright.data.Importer;
import org.chartwright.data.Importers;
import org.chartwright.data.Source;
import org.chartwright.data.Store;
import org.chartwright.data.model.InstalledImporters;
import org.chartwright.data.model.Several;
import org.chartwright.data.model.SourceFiles;
import org.chartwright.data.related.Gathering;
import org.chartwright.data.related.TwoVersions;
import org.eclipse.core.runtime.IProgressMonitor;

/** Reads several files as one table, through the importers of those files. */
public final class FolderImporter implements Importer {
    private static final List<String> OWN = List.of(Several.TABLE, Several.JOIN, Several.SKIP, Several.MORE);
    private static final int NAMED = 5;

    @Override
    public Store open(Source source, IProgressMonitor monitor) {
        InstalledImporters importers = new InstalledImporters(Extensions.installed());
        if (source.option(Several.OLD).isPresent()) {
            refuseUntaken(source, Several.each(source), importers, List.of(Several.OLD));
            return TwoVersions.open(
                    source,
                    side -> {
                        InstalledImporters.Entry entry = importers.choose(side);
                        return entry.open(entry.readsSeveral() ? side : taken(side, entry), monitor);
                    },
                    monitor);
        }
        if (!Several.each(source).stream().allMatch(Source::isFile)) {
            throw new UsageException(
                    "Only files and folders can be read together, and not standard input or a database's URL.");
        }
        SourceFiles found = SourceFiles.of(source);
        if (found.tables().size() > SourceFiles.MOST) {
            throw new DataException(source.name() + " has more than " + Formats.count(SourceFiles.MOST, "file")
                    + ", which is the limit. Name fewer.");
        }
        if (found.tables().isEmpty()) {
            throw new DataException(source.name() + " holds no file of a known type: "
                    + String.join(", ", importers.extensions()) + ".");
        }
        Source bare = source;
        for (String option : OWN) {
            bare = bare.withOption(option, "");
        }
        // A file that is named twice, or beside its folder, is read once.
        List<Source> files = found.tables().stream()
                .map(file -> file.toAbsolutePath().normalize().toString())
                .distinct()
                .map(bare::at)
                .toList();
        refuseUntaken(source, files, importers, OWN);
        return Gathering.open(
                source,
                files.stream().map(file -> taken(file, importers.choose(file))).toList(),
                (file, taker) -> {
                    Importers.checkFile(file);
                    importers.choose(file).parts(file, taker, monitor);
                },
                found.others().isEmpty() ? List.of() : List.of(notRead(found.others())),
                monitor);
    }

    private static void refuseUntaken(
            Source source, List<Source> files, InstalledImporters importers, List<String> own) {
        List<InstalledImporters.Entry> entries =
                files.stream().map(importers::choose).distinct().toList();
        for (String option : source.options().keySet()) {
            if (!own.contains(option)
                    && entries.stream().noneMatch(entry -> entry.readsSeveral() || entry.takes(option))) {
                throw new UsageException("--" + option + " does not apply to any file of " + source.name() + ".");
            }
        }
    }

    /** With only the options that its importer takes. */
    private static Source taken(Source file, InstalledImporters.Entry entry) {
        Map<String, String> options = new HashMap<>(file.options());
        options.keySet().removeIf(option -> !entry.takes(option));
        return new Source(file.location(), options, file.conditions(), file.brief());
    }

    private static String notRead(List<Path> others) {
        List<String> names = others.stream()
                .limit(NAMED)
                .map(other -> other.getFileName() + (Files.isDirectory(other) ? "/" : ""))
                .toList();
        return "Did not read "
                + (others.size() > NAMED
                        ? String.join(", ", names) + " and " + Formats.number(others.size() - NAMED) + " more"
                        : Formats.list(names))
                + ". To read such a file or folder too, name it.";
    }
}
