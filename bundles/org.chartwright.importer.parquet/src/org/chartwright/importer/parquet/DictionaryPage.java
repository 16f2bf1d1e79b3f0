package org.chartwright.importer.parquet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.BufferOverflowException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** The texts of a column's dictionary page. Nothing else in a Parquet file keeps the order of its categories. */
final class DictionaryPage {
    private static final int MOST_BYTES = 1 << 20;
    private static final int SEVEN_BITS = 0x7F;
    private static final int LONG_LITERAL = 60;

    private DictionaryPage() {}

    /** Nothing if it is too large, damaged, or packed other than by Snappy or gzip. */
    static List<String> read(Path file, long offset, String codec) throws IOException {
        ByteBuffer page = ByteBuffer.allocate(MOST_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        try (FileChannel in = FileChannel.open(file)) {
            in.read(page, offset);
            int[] header = header(page.flip());
            if (header[1] != 2 || header[2] > MOST_BYTES || header[2] < 0) {
                return List.of();
            }
            ByteBuffer packed = page.slice(page.position(), header[3]).order(ByteOrder.LITTLE_ENDIAN);
            ByteBuffer plain = (switch (codec) {
                        case "UNCOMPRESSED" -> packed;
                        case "SNAPPY" -> snappy(packed, header[2]);
                        case "GZIP" ->
                            ByteBuffer.wrap(new GZIPInputStream(
                                            new ByteArrayInputStream(page.array(), page.position(), header[3]))
                                    .readNBytes(header[2]));
                        default -> ByteBuffer.allocate(0);
                    })
                    .order(ByteOrder.LITTLE_ENDIAN);
            List<String> texts = new ArrayList<>();
            while (plain.hasRemaining()) {
                int length = plain.getInt();
                texts.add(StandardCharsets.UTF_8
                        .decode(plain.slice(plain.position(), length))
                        .toString());
                plain.position(plain.position() + length);
            }
            return texts;
        } catch (BufferUnderflowException
                | BufferOverflowException
                | IndexOutOfBoundsException
                | IllegalArgumentException
                | ZipException e) {
            return List.of();
        }
    }

    /**
     * The page's type and its sizes unpacked and packed, at 1 to 3, from Thrift's compact protocol. A dictionary's
     * header has only numbers and flags.
     */
    private static int[] header(ByteBuffer in) {
        int[] top = new int[4];
        for (int depth = 1, field = 0; depth > 0; ) {
            int tag = in.get() & 0xFF;
            int type = tag & 0xF;
            field += depth == 1 ? tag >> 4 : 0;
            depth += tag == 0 ? -1 : type == 12 ? 1 : 0;
            if (type == 5) {
                int zigzag = varint(in);
                top[depth == 1 && field < top.length ? field : 0] = zigzag >>> 1 ^ -(zigzag & 1);
            }
        }
        return top;
    }

    private static int varint(ByteBuffer in) {
        int value = 0;
        for (int shift = 0, next = -1; next < 0; shift += 7) {
            next = in.get();
            value |= (next & SEVEN_BITS) << shift;
        }
        return value;
    }

    /** Snappy's format_description.txt: runs of literal bytes, and copies of what came before. */
    private static ByteBuffer snappy(ByteBuffer in, int size) {
        ByteBuffer out = ByteBuffer.allocate(size);
        varint(in);
        while (in.hasRemaining()) {
            int tag = in.get() & 0xFF;
            int kind = tag & 3;
            int length = kind == 1 ? 4 + (tag >> 2 & 7) : 1 + (tag >> 2);
            if (kind == 0 && length > LONG_LITERAL) {
                int bytes = length - LONG_LITERAL;
                length = 1;
                for (int i = 0; i < bytes; i++) {
                    length += (in.get() & 0xFF) << Byte.SIZE * i;
                }
            }
            int back = kind == 0
                    ? 0
                    : kind == 1 ? tag >> 5 << Byte.SIZE | in.get() & 0xFF : kind == 2 ? in.getChar() : in.getInt();
            for (int i = 0; i < length; i++) {
                out.put(kind == 0 ? in.get() : out.get(out.position() - back));
            }
        }
        return out.flip();
    }
}
