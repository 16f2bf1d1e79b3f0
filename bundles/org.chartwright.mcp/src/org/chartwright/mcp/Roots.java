package org.chartwright.mcp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.chartwright.core.AtomicFile;
import org.chartwright.core.DataException;
import org.chartwright.core.UsageException;
import org.chartwright.data.Formats;

/** The folders that an assistant may read and write under. Links are followed before a path is judged. */
final class Roots {
    private final List<Path> folders;
    private final Set<Path> written = new HashSet<>();

    /** Without any, it is the current folder, unless that would open up far more than anyone meant. */
    Roots(List<String> given) {
        folders = (given.isEmpty() ? List.of("") : given)
                .stream().map(Roots::folder).toList();
        if (given.isEmpty()
                && (folders.get(0).getParent() == null
                        || Path.of(System.getProperty("user.home", "")).startsWith(folders.get(0)))) {
            throw new UsageException("Name the folders that the assistant may use, with --root DIR.");
        }
    }

    private static Path folder(String name) {
        return real(Path.of(name).toAbsolutePath())
                .filter(Files::isDirectory)
                .orElseThrow(() -> new DataException("No such folder: " + name + "."));
    }

    private static Optional<Path> real(Path path) {
        try {
            return Optional.of(path.toRealPath());
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private Optional<Path> inside(Path path) {
        return real(path).filter(own -> folders.stream().anyMatch(own::startsWith));
    }

    /**
     * A relative path is looked for in each folder in turn. The refusal does not tell whether a file exists elsewhere.
     */
    Path toRead(String name) {
        return folders.stream()
                .flatMap(folder -> inside(folder.resolve(name)).filter(Files::isRegularFile).stream())
                .findFirst()
                .orElseThrow(() -> new DataException("No such file under " + this + ": " + name));
    }

    /** A relative path is in the first folder. Only a file that this server wrote is replaced. */
    Path toWrite(String name) {
        Path wanted = folders.get(0).resolve(name);
        Path file = Optional.ofNullable(wanted.getParent())
                .flatMap(this::inside)
                .orElseThrow(() -> new DataException("No such folder under " + this + " for " + name))
                .resolve(String.valueOf(wanted.getFileName()));
        if (Files.isSymbolicLink(file) || Files.exists(file) && !written.contains(file)) {
            throw new DataException(name + " exists, and is not replaced. Choose another name.");
        }
        return file;
    }

    void write(Path file, byte[] content) {
        AtomicFile.write(file, content);
        written.add(file);
    }

    @Override
    public String toString() {
        return Formats.list(folders.stream().map(Path::toString).toList());
    }
}
