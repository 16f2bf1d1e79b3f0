package org.chartwright.advice.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import org.chartwright.core.AtomicFile;
import org.chartwright.core.DataException;
import org.chartwright.core.UserFolder;
import org.chartwright.data.brief.BriefFile;

/** Keeps the replies that were briefs, by model and prompt, so that the same table is asked about once. */
record ReplyCache(Path file) {
    static ReplyCache of(String model, String prompt) {
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256")
                    .digest((model + "\n" + prompt).getBytes(StandardCharsets.UTF_8));
            return new ReplyCache(
                    UserFolder.path().resolve("advice").resolve(HexFormat.of().formatHex(hash) + ".txt"));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Nothing if the file is gone or damaged. */
    Optional<BriefFile> read() {
        try {
            return Optional.of(ReplyReader.read(Files.readString(file)));
        } catch (IOException | DataException e) {
            return Optional.empty();
        }
    }

    void write(String reply) {
        try {
            Files.createDirectories(requireNonNull(file.getParent()));
            AtomicFile.write(file, reply.getBytes(StandardCharsets.UTF_8));
        } catch (IOException | DataException ignored) {
            // The model is asked again next time.
        }
    }
}
