package org.chartwright.core;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Writes a file whole or not at all. */
public final class AtomicFile {
    private AtomicFile() {}

    /** Writes beside the target, flushes to disk, then renames. Missing folders are made, and a link is followed. */
    public static void write(Path file, byte[] content) {
        write(file, content, true);
    }

    /** The same for output that can be made again: it is not flushed, which is much quicker. */
    public static void writeDerived(Path file, byte[] content) {
        write(file, content, false);
    }

    private static void write(Path file, byte[] content, boolean flush) {
        try {
            if (Files.isDirectory(file)) {
                throw new FileSystemException(file.toString(), null, "it is a folder");
            }
            boolean exists = Files.exists(file);
            if (exists && !Files.isWritable(file)) {
                throw new FileSystemException(file.toString(), null, "it is read-only");
            }
            Path target = exists ? file.toRealPath() : file.toAbsolutePath();
            if (!Files.isDirectory(target.getParent())) {
                Files.createDirectories(target.getParent());
            }
            Path draft = target.resolveSibling(
                    ".chartwright-" + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".tmp");
            draft.toFile().deleteOnExit();
            try {
                try (FileOutputStream out =
                        new FileOutputStream(Files.createFile(draft).toFile())) {
                    out.write(content);
                    if (flush) {
                        out.getFD().sync();
                    }
                }
                if (exists
                        && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                }
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw DataException.of("write", file, e);
        }
    }
}
