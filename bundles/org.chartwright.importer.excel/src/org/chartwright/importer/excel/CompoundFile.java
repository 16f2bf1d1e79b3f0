package org.chartwright.importer.excel;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** The container of .xls workbooks: streams in chains of sectors, as Microsoft's [MS-CFB] lays them out. */
final class CompoundFile {
    private static final int HEADER_TABLE_SECTORS = 109;
    private static final int ENTRY_BYTES = 128;
    private static final int MINI_SECTOR_BYTES = 64;
    private static final int STREAM = 2;

    private final ByteBuffer file;
    private final int sectorBytes;
    private final ByteBuffer table;
    private final ByteBuffer directory;

    CompoundFile(byte[] bytes) throws Damage {
        file = little(bytes);
        int shift = file.getShort(0x1E);
        if (shift != 9 && shift != 12) {
            throw new Damage();
        }
        sectorBytes = 1 << shift;
        table = allocationTable();
        directory = chain(file.getInt(0x30));
    }

    private static ByteBuffer little(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** The header lists the table's first sectors, and each sector that lists more ends with the next such one. */
    private ByteBuffer allocationTable() throws Damage {
        int count = file.getInt(0x2C);
        if (count < 0 || count > file.capacity() / sectorBytes) {
            throw new Damage();
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int at = 0x4C;
        int left = HEADER_TABLE_SECTORS;
        for (int i = 0; i < count; i++, left--, at += Integer.BYTES) {
            if (left == 0) {
                at = (file.getInt(i == HEADER_TABLE_SECTORS ? 0x44 : at) + 1) * sectorBytes;
                left = sectorBytes / Integer.BYTES - 1;
            }
            out.write(file.array(), (file.getInt(at) + 1) * sectorBytes, sectorBytes);
        }
        return little(out.toByteArray());
    }

    private ByteBuffer chain(int first) throws Damage {
        return follow(first, table, file.array(), sectorBytes, sectorBytes);
    }

    /** A chain longer than all the sectors has a loop. The file's last sector may lack its padding. */
    private static ByteBuffer follow(int first, ByteBuffer next, byte[] sectors, int start, int size) throws Damage {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (int sector = first; sector >= 0; sector = next.getInt(sector * Integer.BYTES)) {
            long at = start + (long) sector * size;
            if (at >= sectors.length || out.size() > sectors.length) {
                throw new Damage();
            }
            out.write(sectors, (int) at, (int) Math.min(size, sectors.length - at));
        }
        return little(out.toByteArray());
    }

    /** A stream at the top level. One of the same name inside an embedded object is another document's. */
    Optional<ByteBuffer> stream(String name) throws Damage {
        BitSet seen = new BitSet();
        Deque<Integer> open = new ArrayDeque<>(List.of(directory.getInt(0x4C)));
        while (!open.isEmpty()) {
            int entry = open.remove();
            if (entry < 0 || entry >= directory.capacity() / ENTRY_BYTES || seen.get(entry)) {
                continue;
            }
            seen.set(entry);
            int at = entry * ENTRY_BYTES;
            int nameBytes = Math.max(0, directory.getShort(at + 0x40) - 2);
            if (directory.get(at + 0x42) == STREAM
                    && name.equalsIgnoreCase(new String(directory.array(), at, nameBytes, StandardCharsets.UTF_16LE))) {
                return Optional.of(content(directory.getInt(at + 0x74), directory.getInt(at + 0x78)));
            }
            open.add(directory.getInt(at + 0x44));
            open.add(directory.getInt(at + 0x48));
        }
        return Optional.empty();
    }

    /** Short streams lie in small sectors inside the root entry's own stream. */
    private ByteBuffer content(int first, int size) throws Damage {
        ByteBuffer content = size >= file.getInt(0x38)
                ? chain(first)
                : follow(
                        first,
                        chain(file.getInt(0x3C)),
                        chain(directory.getInt(0x74)).array(),
                        0,
                        MINI_SECTOR_BYTES);
        if (size < 0 || size > content.capacity()) {
            throw new Damage();
        }
        return content.limit(size);
    }
}
