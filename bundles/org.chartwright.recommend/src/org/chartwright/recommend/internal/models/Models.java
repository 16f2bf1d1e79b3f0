package org.chartwright.recommend.internal.models;

import java.io.DataOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.chartwright.core.DataException;

/**
 * All that was fitted to labelled tables. {@code releng/fit} makes the file that ships.
 *
 * @param story the log-odds that an answer tells one of an analyst's stories
 * @param junk those that it uses an id as data, or shows only what is true by definition
 * @param kinds the kinds of insight that it was fitted on often enough to judge them
 * @param place what the charts above and the challenges take from those log-odds
 */
public record Models(ColumnModels columns, Model story, Model junk, List<String> kinds, Model place) {
    private static final String FORMAT = "chartwright-models";
    private static final int VERSION = 1;

    private static final class Shipped {
        static final Models MODELS = load();
    }

    /** Those that read a table's columns, and have no opinion of its charts. */
    public static Models of(ColumnModels columns) {
        return new Models(columns, Model.NONE, Model.NONE, List.of(), Model.NONE);
    }

    public Models withPlace(Model other) {
        return new Models(columns, story, junk, kinds, other);
    }

    public static Models shipped() {
        return Shipped.MODELS;
    }

    private static Models load() {
        try (InputStream in = Objects.requireNonNull(Models.class.getResourceAsStream("models.bin"))) {
            return read(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Refuses a file of another format or version. */
    public static Models read(byte[] file) {
        byte[] header = header();
        if (file.length < header.length || !Arrays.equals(file, 0, header.length, header, 0, header.length)) {
            throw new DataException("The models are not in version " + VERSION + " of the format " + FORMAT + ".");
        }
        ByteBuffer in = ByteBuffer.wrap(file).position(header.length);
        return new Models(ColumnModels.read(in), Model.read(in), Model.read(in), Binary.texts(in), Model.read(in));
    }

    public void write(DataOutput out) throws IOException {
        out.write(header());
        columns.write(out);
        story.write(out);
        junk.write(out);
        Binary.write(out, kinds);
        place.write(out);
    }

    private static byte[] header() {
        return (FORMAT + " " + VERSION + "\n").getBytes(StandardCharsets.US_ASCII);
    }
}
