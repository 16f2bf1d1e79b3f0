package org.chartwright.data.clean.internal.loading;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.chartwright.core.DataException;
import org.chartwright.core.Watchdog;
import org.chartwright.data.Source;
import org.chartwright.data.clean.Sheets;

/** Turns standard input, pipes and gzip into a file that can be read more than once. */
final class Unpacking {
    private Unpacking() {}

    static Path plainFile(Loading loading) throws IOException {
        Source source = loading.source;
        Path file = source.path();
        if (!source.isFile()) {
            file = spool(loading, System.in, "input", Long.MAX_VALUE);
        } else if (!Files.isRegularFile(file)) {
            try (InputStream pipe = new FileInputStream(file.toFile())) {
                file = spool(loading, pipe, "input", Long.MAX_VALUE);
            }
        }
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            in.mark(2);
            if (in.read() != 0x1F || in.read() != 0x8B) {
                return file;
            }
            in.reset();
            return spool(loading, new GZIPInputStream(in, 1 << 16), "unpacked", Sheets.unpackedLimit(Files.size(file)));
        } catch (ZipException | EOFException e) {
            throw damaged(source, e);
        }
    }

    private static DataException damaged(Source source, IOException cause) {
        return new DataException(
                source.name() + " is a gzip file that is " + (cause instanceof EOFException ? "cut short" : "damaged")
                        + ". Download or pack it again.",
                cause);
    }

    private static Path spool(Loading loading, InputStream in, String name, long limit) throws IOException {
        Path file = loading.engine.folder().resolve(name);
        // The copy runs on the engine's thread, so that a slow pipe is neither taken for a hang nor deaf to cancel.
        loading.engine
                .database()
                .run(
                        statement -> {
                            try (OutputStream out = Files.newOutputStream(file)) {
                                byte[] buffer = new byte[1 << 16];
                                long total = 0;
                                for (int read = in.read(buffer);
                                        read >= 0 && !loading.monitor.isCanceled();
                                        read = in.read(buffer)) {
                                    total += read;
                                    if (total > limit) {
                                        throw Sheets.unpacksTooLarge(loading.source);
                                    }
                                    out.write(buffer, 0, read);
                                }
                                return total;
                            } catch (ZipException | EOFException e) {
                                throw damaged(loading.source, e);
                            } catch (IOException e) {
                                throw new UncheckedIOException(e);
                            }
                        },
                        loading.monitor);
        Watchdog.check(loading.monitor);
        return file;
    }
}
