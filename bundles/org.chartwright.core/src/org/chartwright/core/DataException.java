package org.chartwright.core;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/** The data, or a file that holds it, cannot be used. The message is one line for the user: cause, then way out. */
public class DataException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public DataException(String message) {
        super(message);
    }

    public DataException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Words a failure of the file system, whose own messages are often only a path. */
    public static DataException of(String action, Path file, IOException cause) {
        String reason = cause instanceof NoSuchFileException
                ? "no such file or folder"
                : cause instanceof AccessDeniedException
                        ? "permission denied"
                        : cause instanceof FileAlreadyExistsException
                                ? "a file is in the way"
                                : cause instanceof FileSystemException system && system.getReason() != null
                                        ? system.getReason()
                                        : cause instanceof EOFException ? "the file is cut short" : systemWords(cause);
        return new DataException("Cannot " + action + " " + file + ": " + reason + ".", cause);
    }

    /** The system's own words, such as "No space left on device", without the path that Java may put before them. */
    private static String systemWords(IOException cause) {
        String words = Objects.toString(cause.getMessage(), "").replaceFirst("(?s).* \\((.+)\\)$", "$1");
        return words.matches("[\\p{L} /-]+") ? words : "the system reports a failure";
    }
}
