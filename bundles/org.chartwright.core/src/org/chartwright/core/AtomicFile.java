package org.chartwright.core;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes files whole or not at all. */
public final class AtomicFile {
    /** A file's new content beside it, if it has any, and where its old content waits meanwhile. */
    private record Change(Path file, Path target, Path draft, Path backup) {}

    private AtomicFile() {}

    /** Writes beside the target, flushes to disk, then renames. Missing folders are made, and a link is followed. */
    public static void write(Path file, byte[] content) {
        replace(Map.of(file, content), List.of(), true);
    }

    /** The same for output that can be made again: it is not flushed, which is much quicker. */
    public static void writeDerived(Path file, byte[] content) {
        replace(Map.of(file, content), List.of(), false);
    }

    /** Writes and removes several such files together. If that fails for one, all stay as they were. */
    public static void writeDerived(Map<Path, byte[]> contents, List<Path> obsolete) {
        replace(contents, obsolete, false);
    }

    private static void replace(Map<Path, byte[]> contents, List<Path> obsolete, boolean flush) {
        List<Change> changes = new ArrayList<>();
        try {
            obsolete.forEach(file -> changes.add(change(file, file)));
            contents.forEach((file, content) -> {
                try {
                    Change change = change(file, writable(file));
                    changes.add(change);
                    draft(change, content, flush);
                } catch (IOException e) {
                    throw DataException.of("write", file, e);
                }
            });
            commit(changes);
        } finally {
            changes.forEach(change -> change.draft().toFile().delete());
        }
    }

    private static Change change(Path file, Path target) {
        String name = ".chartwright-" + ProcessHandle.current().pid() + "-" + System.nanoTime();
        return new Change(file, target, target.resolveSibling(name + ".tmp"), target.resolveSibling(name + ".old"));
    }

    private static Path writable(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "it is a folder");
        }
        boolean exists = Files.exists(file);
        if (exists && !Files.isRegularFile(file)) {
            throw new FileSystemException(file.toString(), null, "it is a device or a pipe");
        }
        if (exists && !Files.isWritable(file)) {
            throw new FileSystemException(file.toString(), null, "it is read-only");
        }
        Path target = exists ? file.toRealPath() : file.toAbsolutePath();
        if (!Files.isDirectory(target.getParent())) {
            Files.createDirectories(target.getParent());
        }
        return target;
    }

    private static void draft(Change change, byte[] content, boolean flush) throws IOException {
        change.draft().toFile().deleteOnExit();
        try (FileOutputStream out =
                new FileOutputStream(Files.createFile(change.draft()).toFile())) {
            out.write(content);
            if (flush) {
                out.getFD().sync();
            }
        }
        Path target = change.target();
        if (Files.exists(target)
                && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(change.draft(), Files.getPosixFilePermissions(target));
        }
    }

    /** The last change needs no way back, so a single file is replaced in one step. */
    private static void commit(List<Change> changes) {
        for (int i = 0; i < changes.size(); i++) {
            Change change = changes.get(i);
            try {
                boolean written = Files.exists(change.draft());
                if (Files.exists(change.target()) && (!written || i < changes.size() - 1)) {
                    Files.move(change.target(), change.backup(), StandardCopyOption.ATOMIC_MOVE);
                }
                if (written) {
                    Files.move(change.draft(), change.target(), StandardCopyOption.ATOMIC_MOVE);
                }
            } catch (IOException e) {
                changes.subList(0, i).forEach(done -> done.target().toFile().delete());
                changes.forEach(undone ->
                        undone.backup().toFile().renameTo(undone.target().toFile()));
                throw DataException.of("write", change.file(), e);
            }
        }
        changes.forEach(change -> change.backup().toFile().delete());
    }
}
