package org.chartwright.data.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.core.DataException;
import org.chartwright.core.Extensions;
import org.chartwright.data.Source;

/**
 * The files that a source names, or that lie in its folders.
 *
 * @param tables in the order in which they were named, and within a folder by name
 * @param others the files and folders in a folder that are not read, apart from hidden ones and our own
 */
public record SourceFiles(List<Path> tables, List<Path> others) {
    /** The most files of one source. */
    public static final int MOST = 2000;

    private static final int DEEPEST = 6;

    /** Hidden files, the locks of office programs, what a system leaves in folders, briefs and boards. */
    private static final Pattern UNSEEN = Pattern.compile(
            "(?is)(\\.|~\\$).*|__MACOSX|thumbs\\.db|desktop\\.ini|_SUCCESS|.*\\.(brief\\.json|cwboard)");

    private static final Pattern PROSE = Pattern.compile("(?i)(read[ _-]?me|licen[cs]e|changelog)(\\.\\w+)?\\.txt");

    public static SourceFiles of(Source source) {
        SourceFiles found = new SourceFiles(new ArrayList<>(), new ArrayList<>());
        for (Source each : Several.each(source)) {
            if (Several.isFolder(each)) {
                InstalledImporters importers = new InstalledImporters(Extensions.installed());
                found.add(
                        each.path(),
                        file -> (importers.know(file)
                                        || source.option(InstalledImporters.FORMAT)
                                                .isPresent())
                                && !PROSE.matcher(String.valueOf(file.getFileName()))
                                        .matches(),
                        0);
            } else if (each.isFile()) {
                found.tables.add(each.path());
            }
        }
        return found;
    }

    /** Folders within a folder are looked into only if it has no table itself, since they may hold older copies. */
    private void add(Path folder, Predicate<Path> isTable, int depth) {
        List<Path> entries;
        try (Stream<Path> listed = Files.list(folder)) {
            entries = listed.filter(entry ->
                            !UNSEEN.matcher(String.valueOf(entry.getFileName())).matches())
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw DataException.of("read", folder, e);
        }
        Predicate<Path> read = entry -> !Files.isDirectory(entry) && isTable.test(entry);
        boolean descends = depth < DEEPEST && entries.stream().noneMatch(read);
        for (Path entry : entries) {
            if (descends && Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS) && tables.size() <= MOST) {
                add(entry, isTable, depth + 1);
            } else {
                (read.test(entry) ? tables : others).add(entry);
            }
        }
    }

    /** A text that changes when any of the tables does, or when one comes or goes. */
    public String stamp() {
        return tables.stream()
                .map(file -> file + " " + file.toFile().lastModified() + " "
                        + file.toFile().length())
                .collect(Collectors.joining("\n"));
    }
}
