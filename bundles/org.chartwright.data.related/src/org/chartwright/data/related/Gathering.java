package org.chartwright.data.related;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.core.DataException;
import org.chartwright.core.Parallel;
import org.chartwright.data.Formats;
import org.chartwright.data.Names;
import org.chartwright.data.NoRowsException;
import org.chartwright.data.Source;
import org.chartwright.data.Store;
import org.chartwright.data.model.DataModel;
import org.chartwright.data.model.Part;
import org.chartwright.data.model.Several;
import org.chartwright.data.related.pieces.Piece;
import org.chartwright.data.related.pieces.Wording;
import org.chartwright.data.related.pieces.Workshop;
import org.chartwright.data.related.stacks.Readings;
import org.chartwright.data.sql.engine.Relation;
import org.eclipse.core.runtime.IProgressMonitor;

/** Reads the tables of some files one by one, each with its own importer, and makes one table of them. */
public final class Gathering {
    /** Hands over the tables of one file. */
    @FunctionalInterface
    public interface Reader {
        void parts(Source file, Consumer<Part> taker);
    }

    /** A piece, and the file and the part that it came from. */
    private record Read(Source file, String part, Piece piece) {}

    private final Source source;
    private final List<Source> files;
    private final Reader reader;
    private final IProgressMonitor monitor;
    private final Workshop workshop;
    private final List<String> skips;
    private final Set<String> skipped = ConcurrentHashMap.newKeySet();
    private final Set<String> empty = new ConcurrentSkipListSet<>();
    private final Map<String, String> broken = new ConcurrentSkipListMap<>();
    private final Optional<Path> top;

    private Gathering(Source source, List<Source> files, Reader reader, IProgressMonitor monitor) {
        this.source = source;
        this.files = files;
        this.reader = reader;
        this.monitor = monitor;
        skips = Several.values(source, Several.SKIP);
        top = files.stream()
                .filter(Source::isFile)
                .map(file -> file.path().toAbsolutePath().normalize().getParent())
                .reduce(Gathering::commonFolder);
        workshop = new Workshop(monitor);
    }

    private static Path commonFolder(Path a, Path b) {
        Path common = a;
        while (!b.startsWith(common) && common.getParent() != null) {
            common = requireNonNull(common.getParent());
        }
        return common;
    }

    /**
     * Opens the files, each of which has the options that its importer takes.
     *
     * @param notes on how the files were chosen
     * @throws DataException naming the files that cannot be read
     */
    public static Store open(
            Source source, List<Source> files, Reader reader, List<String> notes, IProgressMonitor monitor) {
        Gathering gathering = new Gathering(source, files, reader, monitor);
        try {
            return gathering.store(new ArrayList<>(notes));
        } catch (RuntimeException e) {
            gathering.workshop.engine().database().close();
            throw e;
        }
    }

    /** Whether two tables have mostly the same columns, or one has a column that names the other or its key. */
    public static boolean seemRelated(String table, List<String> columns, String other, List<String> others) {
        Set<String> plain = others.stream().map(Wording::plain).collect(Collectors.toSet());
        List<String> shared = columns.stream()
                .filter(column -> plain.contains(Wording.plain(column)))
                .toList();
        return 2 * shared.size() > Math.max(columns.size(), others.size())
                || shared.stream()
                        .anyMatch(column -> !Wording.stem(column).isEmpty()
                                && (column.equals(columns.get(0))
                                        || Wording.plain(column).equals(Wording.plain(others.get(0)))
                                        || Wording.stem(column).size()
                                                < Names.words(column).size()))
                || columns.stream().anyMatch(column -> Wording.namesTable(column, other))
                || others.stream().anyMatch(column -> Wording.namesTable(column, table));
    }

    private Store store(List<String> notes) {
        // The largest first, so that none is left to be read alone at the end.
        List<Source> bySize = files.stream()
                .sorted(Comparator.comparingLong(file -> -file.path().toFile().length()))
                .toList();
        Map<Source, List<Read>> byFile = new ConcurrentHashMap<>();
        Parallel.map(
                bySize,
                1,
                file -> byFile.computeIfAbsent(file, any -> new ArrayList<>()).addAll(read(file, part -> true)),
                monitor);
        List<Read> read = files.stream()
                .flatMap(file -> byFile.getOrDefault(file, List.of()).stream())
                .toList();
        refuseBroken();
        for (String skip : skips) {
            notes.add(Assembly.skipped(skip, skipped.contains(skip)));
        }
        if (!empty.isEmpty()) {
            notes.add(Formats.list(List.copyOf(empty)) + (empty.size() == 1 ? " has" : " have") + " no rows.");
        }
        Map<Relation, Read> origins = new IdentityHashMap<>();
        read.forEach(each -> origins.put(each.piece.relation(), each));
        List<List<Piece>> groups = Assembly.groups(
                        read.stream().map(Read::piece).toList(), source)
                .stream()
                .map(group -> inOneConvention(group, origins))
                .toList();
        refuseBroken();
        return Assembly.of(
                workshop.engine(),
                groups,
                empty.stream()
                        .map(name -> new DataModel.Member(name, 0, DataModel.Use.UNUSED, List.of(), List.of()))
                        .toList(),
                source,
                notes);
    }

    private void refuseBroken() {
        broken.entrySet().stream().findFirst().ifPresent(first -> {
            List<String> others = broken.keySet().stream().skip(1).toList();
            throw new DataException(
                    files.size() == 1 && first.getKey().equals(shown(files.get(0)))
                            ? first.getValue()
                            : "Cannot read " + first.getKey()
                                    + (others.isEmpty() ? "" : ", nor " + Formats.list(others)) + ". "
                                    + first.getValue()
                                    + " Totals would lack its rows; to go on without it, add --skip \"" + first.getKey()
                                    + "\".");
        });
    }

    /** A file by its path from the folder that all are in. */
    private String shown(Source file) {
        Path whole = file.path().toAbsolutePath().normalize();
        return top.filter(whole::startsWith)
                .map(folder -> folder.relativize(whole))
                .orElse(whole)
                .toString()
                .replace(File.separatorChar, '/');
    }

    private boolean isSkipped(String... names) {
        return skips.stream()
                .filter(skip -> Stream.of(names).anyMatch(skip::equalsIgnoreCase))
                .map(skipped::add)
                .findFirst()
                .isPresent();
    }

    private List<Read> read(Source file, Predicate<Part> wanted) {
        String shown = shown(file);
        String stem = shown.replaceFirst("(?i)(?<=[^/])\\.[^./]*(\\.gz)?$", "");
        List<Read> read = new ArrayList<>();
        if (!isSkipped(shown, stem, file.location(), Several.nameIn(source, file.location()))) {
            monitor.subTask("Reading " + shown);
            attempt(
                    shown,
                    () -> reader.parts(file, part -> {
                        boolean alone = part.name().isEmpty();
                        String name = alone ? stem.substring(stem.lastIndexOf('/') + 1) : part.name();
                        String known = alone ? shown : files.size() == 1 ? name : shown + ": " + name;
                        boolean other = files.size() == 1
                                && Assembly.only(source)
                                        .filter(table -> !table.equalsIgnoreCase(name) && isSingle(part))
                                        .isPresent();
                        if (wanted.test(part) && !other && !isSkipped(name, known)) {
                            attempt(known, () -> {
                                try (Store store = part.reader()
                                        .apply(file.withBrief(
                                                Assembly.forTable(source, name).brief()))) {
                                    String label = alone ? stem : files.size() == 1 ? name : stem + " " + name;
                                    read.add(new Read(
                                            file,
                                            part.name(),
                                            workshop.take(store, part, known, label)
                                                    .named(name)));
                                }
                            });
                        }
                    }));
        }
        return read;
    }

    /** A stack's name is not known before its parts are read, so only other tables of a database are passed over. */
    private boolean isSingle(Part part) {
        String wanted = Assembly.only(source).orElseThrow();
        // No stack has a digit in its name.
        return part.ofDatabase()
                && (wanted.matches("(?s).*\\d.*")
                        || !Wording.subject(part.name()).containsAll(Wording.subject(wanted)));
    }

    private void attempt(String what, Runnable work) {
        try {
            work.run();
        } catch (NoRowsException e) {
            empty.add(what);
        } catch (DataException e) {
            broken.put(what, String.valueOf(e.getMessage()));
        }
    }

    /** A file whose dates or numbers can be read in two ways is read again as the others of its stack prove. */
    private List<Piece> inOneConvention(List<Piece> group, Map<Relation, Read> origins) {
        Map<String, String> proven = Readings.proven(group);
        return Parallel.map(
                group,
                1,
                piece -> {
                    Read first = requireNonNull(origins.get(piece.relation()));
                    Source file = Readings.corrected(workshop.engine(), piece, first.file, proven);
                    return file == first.file
                            ? piece
                            : read(file, part -> part.name().equals(first.part)).stream()
                                    .map(again -> again.piece.named(piece.name()))
                                    .findFirst()
                                    .orElse(piece);
                },
                monitor);
    }
}
