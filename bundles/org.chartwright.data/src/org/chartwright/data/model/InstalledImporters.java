package org.chartwright.data.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.chartwright.core.Contribution;
import org.chartwright.core.DataException;
import org.chartwright.core.Declaration;
import org.chartwright.core.Extensions;
import org.chartwright.core.UsageException;
import org.chartwright.core.Watchdog;
import org.chartwright.data.Importer;
import org.chartwright.data.Importers;
import org.chartwright.data.Source;
import org.chartwright.data.Store;
import org.chartwright.data.calendar.BusinessCalendar;
import org.eclipse.core.runtime.IProgressMonitor;

/** The contributions to the extension point for importers, and which of them reads a source. */
public final class InstalledImporters {
    /** The option that names an importer. */
    public static final String FORMAT = "format";

    /** An importer as it is declared. */
    public record Entry(
            Contribution<Importer> contribution,
            List<String> extensions,
            List<String> prefixes,
            List<Importers.Setting> settings) {
        /** Whether it reads folders and lists of files, through the other importers. */
        public boolean readsSeveral() {
            return contribution.declaration().flag("several");
        }

        public boolean takes(String option) {
            return Set.of(FORMAT, Source.PASSWORD, Source.BRIEF, CleaningStep.UNDO)
                            .contains(option)
                    || Stream.concat(settings.stream(), BusinessCalendar.SETTINGS.stream())
                            .anyMatch(setting -> setting.name().equals(option));
        }

        private boolean claims(Source source) {
            String location = source.location().toLowerCase(Locale.ROOT);
            return source.isFile()
                    ? extensions.stream().anyMatch(extension -> location.endsWith("." + extension))
                    : prefixes.stream().anyMatch(location::startsWith);
        }

        public Store open(Source source, IProgressMonitor monitor) {
            return Watchdog.run(() -> contribution.call(loaded -> loaded.open(source, monitor)));
        }

        /** Hands over each table of a file. */
        public void parts(Source file, Consumer<Part> taker, IProgressMonitor monitor) {
            Watchdog.run(() -> contribution.call(loaded -> {
                if (loaded instanceof Container container) {
                    container.parts(file, taker, monitor);
                } else {
                    taker.accept(new Part("", false, List.of(), source -> loaded.open(source, monitor)));
                }
                return true;
            }));
        }
    }

    private final List<Entry> entries;

    public InstalledImporters(Extensions extensions) {
        entries = extensions.read("org.chartwright.data.importers", "importer", Importer.class, contribution -> {
            Declaration declared = contribution.declaration();
            List<Importers.Setting> settings = declared.children("option").stream()
                    .map(option -> new Importers.Setting(
                            option.text("name"), option.text("description"), option.words("choices")))
                    .toList();
            return new Entry(contribution, declared.words("extensions"), declared.words("prefixes"), settings);
        });
    }

    public List<Entry> all() {
        return entries;
    }

    /** What the option {@link #FORMAT} takes. */
    public List<String> ids() {
        return entries.stream()
                .filter(entry -> !entry.readsSeveral())
                .map(entry -> entry.contribution().id())
                .toList();
    }

    public List<String> extensions() {
        return entries.stream()
                .flatMap(entry -> entry.extensions().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** Whether an importer knows a file by its name. */
    public boolean know(Path file) {
        Source source = Source.of(file.toAbsolutePath().toString());
        return entries.stream().anyMatch(entry -> entry.claims(source));
    }

    /** The importer of a source, which has been checked to take all of its options. */
    public Entry checked(Source source) {
        Entry entry = choose(source);
        BusinessCalendar.of(source);
        CleaningStep.undone(source);
        for (String option : source.options().keySet()) {
            boolean nothingToJoin =
                    option.equals(Several.JOIN) && Several.links(source).isEmpty();
            if (!entry.readsSeveral() && !entry.takes(option) && !nothingToJoin) {
                throw new UsageException("--" + option + " does not apply to " + source.name() + ", which is read as "
                        + entry.contribution().name() + ".");
            }
        }
        Several.each(source).stream()
                .filter(each -> each.isFile() && !Several.isFolder(each))
                .forEach(Importers::checkFile);
        return entry;
    }

    public Entry choose(Source source) {
        if (Several.areNamed(source)) {
            return entries.stream()
                    .filter(Entry::readsSeveral)
                    .findFirst()
                    .orElseThrow(() ->
                            new DataException("No installed importer reads a folder or several files. Name one file."));
        }
        Optional<String> format = source.option(FORMAT);
        if (format.isPresent()) {
            return entries.stream()
                    .filter(entry ->
                            !entry.readsSeveral() && entry.contribution().id().equals(format.get()))
                    .findFirst()
                    .orElseThrow(() -> UsageException.unknown(FORMAT, format.get(), ids()));
        }
        boolean bytes = source.isFile() || source.location().equals("-");
        return entries.stream()
                .filter(entry -> entry.claims(source))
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
