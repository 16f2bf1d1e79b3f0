package org.chartwright.board;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.chartwright.chart.Document;
import org.chartwright.core.DataException;

/** Reads a logo's file. */
public final class Logos {
    /** What a logo's file may end in. */
    public static final List<String> EXTENSIONS = List.of("png", "jpg", "jpeg");

    private static final long MOST_BYTES = 5_000_000;
    private static final long MOST_PIXELS = 25_000_000;

    private Logos() {}

    /** @throws DataException unless it is a PNG or a JPEG within the limits */
    public static Document.Logo read(Path file) {
        try {
            if (Files.size(file) > MOST_BYTES) {
                throw new DataException("The logo " + file + " is larger than 5 MB, which is the limit.");
            }
            byte[] bytes = Files.readAllBytes(file);
            try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
                Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
                ImageReader reader = readers.hasNext() ? readers.next() : null;
                String format = reader == null ? "" : reader.getFormatName().toLowerCase(Locale.ROOT);
                if (reader == null || !EXTENSIONS.contains(format)) {
                    throw new DataException("The logo " + file + " is neither a PNG nor a JPEG picture.");
                }
                reader.setInput(in);
                if ((long) reader.getWidth(0) * reader.getHeight(0) > MOST_PIXELS) {
                    throw new DataException(
                            "The logo " + file + " has more than 25 million pixels, which is the limit.");
                }
                // A picture that is cut short must fail here, and not in an exporter.
                BufferedImage image = reader.read(0);
                return new Document.Logo(bytes, "image/" + format, image.getWidth(), image.getHeight());
            }
        } catch (IOException e) {
            throw DataException.of("read the logo", file, e);
        }
    }
}
