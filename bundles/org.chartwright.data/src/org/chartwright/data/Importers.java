package org.chartwright.data;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.chartwright.core.Contribution;
import org.chartwright.core.DataException;
import org.chartwright.core.Declaration;
import org.chartwright.core.Extensions;
import org.chartwright.core.UsageException;
import org.chartwright.core.Watchdog;
import org.chartwright.data.brief.BriefFile;
import org.chartwright.data.brief.Briefing;
import org.chartwright.data.internal.Profile;
import org.chartwright.data.internal.ProfiledTable;
import org.eclipse.core.runtime.IProgressMonitor;

/** Opens tables with the installed importers. */
public final class Importers {
    /** The most columns that a table may have. */
    public static final int MAX_COLUMNS = 2000;

    /** A setting that an importer takes: {@code --NAME VALUE} on the command line. */
    public record Setting(String name, String description, List<String> choices) {}

    private record Entry(
            Contribution<Importer> contribution,
            List<String> extensions,
            List<String> prefixes,
            List<Setting> settings) {}

    private final List<Entry> entries;

    public Importers(Extensions extensions) {
        entries = extensions.read("org.chartwright.data.importers", "importer", Importer.class, contribution -> {
            Declaration declared = contribution.declaration();
            List<Setting> settings = declared.children("option").stream()
                    .map(option ->
                            new Setting(option.text("name"), option.text("description"), option.words("choices")))
                    .toList();
            return new Entry(contribution, declared.words("extensions"), declared.words("prefixes"), settings);
        });
    }

    public List<String> ids() {
        return entries.stream().map(entry -> entry.contribution().id()).toList();
    }

    /** The file extensions that can be opened, without the dot. */
    public List<String> extensions() {
        return entries.stream()
                .flatMap(entry -> entry.extensions().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** The beginnings of the URLs that can be opened. */
    public List<String> prefixes() {
        return entries.stream().flatMap(entry -> entry.prefixes().stream()).toList();
    }

    /** The settings of all importers, one for each name. */
    public List<Setting> settings() {
        Map<String, Setting> byName = new TreeMap<>();
        entries.forEach(entry -> entry.settings().forEach(setting -> byName.putIfAbsent(setting.name(), setting)));
        return List.copyOf(byName.values());
    }

    /** The settings of the importer that would open this source. */
    public List<Setting> settings(Source source) {
        return choose(source).settings();
    }

    /** Imports, profiles and types a table. The option "format" names an importer; otherwise the location decides. */
    public Table open(Source source, IProgressMonitor monitor) {
        Entry entry = choose(source);
        for (String option : source.options().keySet()) {
            if (!option.equals("format")
                    && !option.equals(Source.PASSWORD)
                    && !option.equals(Source.BRIEF)
                    && entry.settings().stream()
                            .noneMatch(setting -> setting.name().equals(option))) {
                throw new UsageException("--" + option + " does not apply to " + source.name() + ", which is read as "
                        + entry.contribution().name() + ".");
            }
        }
        if (source.isFile()) {
            checkFile(source);
        }
        monitor.subTask("Reading " + source.name());
        Function<Source, Store> importer =
                wanted -> Watchdog.run(() -> entry.contribution().call(loaded -> loaded.open(wanted, monitor)));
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

    private Entry choose(Source source) {
        Optional<String> format = source.option("format");
        if (format.isPresent()) {
            return entries.stream()
                    .filter(entry -> entry.contribution().id().equals(format.get()))
                    .findFirst()
                    .orElseThrow(() -> UsageException.unknown("format", format.get(), ids()));
        }
        String location = source.location().toLowerCase(Locale.ROOT);
        Predicate<Entry> claims = entry -> source.isFile()
                ? entry.extensions().stream().anyMatch(extension -> location.endsWith("." + extension))
                : entry.prefixes().stream().anyMatch(location::startsWith);
        boolean bytes = source.isFile() || location.equals("-");
        return entries.stream()
                .filter(claims)
                .findFirst()
                .or(() -> entries.stream()
                        .filter(entry ->
                                bytes && entry.contribution().declaration().flag("fallback"))
                        .findFirst())
                .orElseThrow(() -> new DataException(
                        "No installed importer reads " + (bytes ? source.name() : "this kind of address")
                                + ". Known file types: " + String.join(", ", extensions()) + "."));
    }
}
