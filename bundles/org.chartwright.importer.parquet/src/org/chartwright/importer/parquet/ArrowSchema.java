package org.chartwright.importer.parquet;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The schema that Arrow's writers keep in a Parquet file: a message in FlatBuffers, as Arrow's Message.fbs and
 * Schema.fbs lay it out.
 */
final class ArrowSchema {
    private static final int TIMESTAMP = 10;
    private static final int DURATION = 18;
    private static final List<String> UNITS = List.of("s", "ms", "us", "ns");

    private final ByteBuffer bytes;

    private ArrowSchema(byte[] message) {
        bytes = ByteBuffer.wrap(message).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** What it says of each column; nothing if it is damaged, since the rows can be read without it. */
    static Map<String, Declared> read(String base64) {
        try {
            return new ArrowSchema(Base64.getMimeDecoder().decode(base64)).columns();
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            return Map.of();
        }
    }

    private Map<String, Declared> columns() {
        // The message's length comes first, in newer files after a marker.
        int message = follow(bytes.getInt(0) == -1 ? Long.BYTES : Integer.BYTES);
        int fields = follow(slot(follow(slot(message, 2)), 1));
        Map<String, Declared> columns = new HashMap<>();
        for (int i = 0; i < bytes.getInt(fields); i++) {
            int field = follow(fields + Integer.BYTES * (i + 1));
            int kind = slot(field, 2) < 0 ? 0 : bytes.get(slot(field, 2));
            int type = slot(field, 3) < 0 ? -1 : follow(slot(field, 3));
            int ordered = slot(field, 4) < 0 ? -1 : slot(follow(slot(field, 4)), 2);
            columns.put(
                    text(slot(field, 0)),
                    new Declared(
                            kind == TIMESTAMP ? text(slot(type, 1)) : "",
                            kind != DURATION ? "" : UNITS.get(slot(type, 0) < 0 ? 1 : bytes.getShort(slot(type, 0))),
                            "",
                            ordered >= 0 && bytes.get(ordered) != 0));
        }
        return columns;
    }

    private int follow(int offset) {
        return offset + bytes.getInt(offset);
    }

    /** Where a table keeps a member; negative if it has the default. */
    private int slot(int table, int member) {
        int offsets = table - bytes.getInt(table);
        int at = Short.BYTES * (2 + member);
        return at >= bytes.getChar(offsets) || bytes.getChar(offsets + at) == 0
                ? -1
                : table + bytes.getChar(offsets + at);
    }

    private String text(int slot) {
        return slot < 0
                ? ""
                : new String(
                        bytes.array(),
                        follow(slot) + Integer.BYTES,
                        bytes.getInt(follow(slot)),
                        StandardCharsets.UTF_8);
    }
}
