package org.chartwright.importer.excel;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;

/** Reads the records of an .xls stream in turn, each with the records that continue it. */
final class Records {
    private static final int CONTINUE = 0x3C;
    private static final int WIDE = 1;
    private static final int PHONETIC = 4;
    private static final int RICH = 8;

    private final ByteBuffer stream;
    private int end;

    Records(ByteBuffer stream, int start) {
        this.stream = stream.duplicate().order(ByteOrder.LITTLE_ENDIAN);
        end = start;
    }

    /** Moves to the next record, and returns its type. */
    int next() throws Damage {
        if (end < 0 || end > stream.limit() - Integer.BYTES) {
            throw new Damage();
        }
        int type = Short.toUnsignedInt(stream.position(end).getShort());
        end += Integer.BYTES + Short.toUnsignedInt(stream.getShort());
        return type;
    }

    int remaining() {
        return end - stream.position();
    }

    /** An unsigned number of one to eight bytes. */
    long bytes(int count) throws Damage {
        long value = 0;
        for (int i = 0; i < count; i++) {
            goOn();
            value |= (stream.get() & 0xFFL) << Byte.SIZE * i;
        }
        return value;
    }

    int u8() throws Damage {
        return (int) bytes(1);
    }

    int u16() throws Damage {
        return (int) bytes(2);
    }

    void skip(long count) throws Damage {
        for (long i = 0; i < count; i++) {
            u8();
        }
    }

    private void goOn() throws Damage {
        while (remaining() == 0) {
            if (next() != CONTINUE) {
                throw new Damage();
            }
        }
    }

    /** Whether this record, or one that continues it, has more to read. */
    boolean hasMore() {
        return remaining() > 0 || end + Short.BYTES <= stream.limit() && stream.getShort(end) == CONTINUE;
    }

    /** A string of Excel 97 and later. Where it goes on in the next record, that says anew how wide it is. */
    String unicode(int length) throws Damage {
        int flags = length == 0 && !hasMore() ? 0 : u8();
        int runs = (flags & RICH) == 0 ? 0 : u16();
        long phonetic = (flags & PHONETIC) == 0 ? 0 : bytes(Integer.BYTES);
        StringBuilder text = new StringBuilder();
        while (text.length() < length) {
            flags = remaining() == 0 ? u8() : flags;
            text.append((char) bytes(1 + (flags & WIDE)));
        }
        skip(4L * runs + phonetic);
        return text.toString();
    }

    /** A string of Excel 5 and 95, in the workbook's code page. */
    String legacy(int length, Charset charset) throws Damage {
        byte[] bytes = new byte[length];
        for (int i = 0; i < length; i++) {
            bytes[i] = (byte) u8();
        }
        return new String(bytes, charset);
    }
}
