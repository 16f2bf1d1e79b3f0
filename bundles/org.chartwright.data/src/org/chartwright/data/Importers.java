package org.chartwright.data;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.chartwright.core.DataException;
import org.chartwright.core.Extensions;
import org.chartwright.data.brief.BriefFile;
import org.chartwright.data.brief.Briefing;
import org.chartwright.data.calendar.BusinessCalendar;
import org.chartwright.data.internal.Profile;
import org.chartwright.data.internal.ProfiledTable;
import org.chartwright.data.model.CleaningStep;
import org.chartwright.data.model.InstalledImporters;
import org.chartwright.data.model.Several;
import org.chartwright.data.model.SourceFiles;
import org.eclipse.core.runtime.IProgressMonitor;

/** Opens tables with the installed importers. */
public final class Importers {
    /** The most columns that a table may have. */
    public static final int MAX_COLUMNS = 2000;

    /** A setting that an importer takes: {@code --NAME VALUE} on the command line. */
    public record Setting(String name, String description, List<String> choices) {}

    private final InstalledImporters installed;

    public Importers(Extensions extensions) {
        installed = new InstalledImporters(extensions);
    }

    public List<String> ids() {
        return installed.ids();
    }

    /** The file extensions that can be opened, without the dot. */
    public List<String> extensions() {
        return installed.extensions();
    }

    /** The beginnings of the URLs that can be opened. */
    public List<String> prefixes() {
        return installed.all().stream()
                .flatMap(entry -> entry.prefixes().stream())
                .toList();
    }

    /** The settings of all importers, one for each name. */
    public List<Setting> settings() {
        Map<String, Setting> byName = new TreeMap<>();
        installed
                .all()
                .forEach(entry -> entry.settings().forEach(setting -> byName.putIfAbsent(setting.name(), setting)));
        return withCommon(byName);
    }

    private static List<Setting> withCommon(Map<String, Setting> byName) {
        BusinessCalendar.SETTINGS.forEach(setting -> byName.putIfAbsent(setting.name(), setting));
        byName.putIfAbsent(CleaningStep.UNDO, CleaningStep.SETTING);
        return List.copyOf(byName.values());
    }

    /** The settings of the importer that would open this source, and for several files those of theirs too. */
    public List<Setting> settings(Source source) {
        Map<String, Setting> byName = new LinkedHashMap<>();
        Stream.concat(
                        Stream.of(source),
                        SourceFiles.of(source).tables().stream()
                                .filter(any -> Several.areNamed(source))
                                .map(file -> Several.each(source).get(0).at(file.toString())))
                .flatMap(each -> installed.choose(each).settings().stream())
                .forEach(setting -> byName.putIfAbsent(setting.name(), setting));
        return withCommon(byName);
    }

    /** Imports, profiles and types a table. The option "format" names an importer; otherwise the location decides. */
    public Table open(Source source, IProgressMonitor monitor) {
        InstalledImporters.Entry entry = installed.checked(source);
        monitor.subTask("Reading " + source.name());
        Function<Source, Store> importer = wanted -> entry.open(wanted, monitor);
        return BriefFile.of(source)
                .map(file -> Briefing.open(source, file, importer, monitor))
                .orElseGet(() -> describe(importer.apply(source), source, monitor));
    }

    /** Profiles and types a store that is open already. The table takes the store over. */
    public static Table describe(Store store, Source source, IProgressMonitor monitor) {
        try {
            monitor.subTask("Describing the fields");
            return ProfiledTable.of(Profile.of(store, source, monitor), source, List.of(), monitor);
        } catch (RuntimeException e) {
            store.close();
            throw e;
        }
    }

    /** Refuses a file that is not there, is a folder or is empty. */
    public static void checkFile(Source source) {
        Path file = source.path();
        if (Files.isDirectory(file)) {
            throw new DataException(file + " is a folder. Name a file in it.");
        }
        if (!Files.exists(file)) {
            throw new DataException("No such file: " + file + ". Check the name and the folder.");
        }
        if (Files.isRegularFile(file) && file.toFile().length() == 0) {
            throw new DataException(source.name() + " is empty. It needs a header and at least one row.");
        }
    }
}
