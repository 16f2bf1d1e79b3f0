package org.chartwright.linkage;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads a class file's constant pool, as section 4.4 of the Java Virtual Machine Specification lays it out. */
final class ClassFile {
    private static final int HEADER_BYTES = 8;
    private static final int TEXT = 1;
    private static final int CLASS = 7;

    private ClassFile() {}

    /** The classes that it links to, with slashes between the parts of their names. */
    static List<String> references(byte[] bytes) throws IOException {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
        in.skipNBytes(HEADER_BYTES);
        String[] texts = new String[in.readUnsignedShort()];
        List<Integer> classes = new ArrayList<>();
        for (int i = 1; i < texts.length; i++) {
            switch (in.readUnsignedByte()) {
                case TEXT -> texts[i] = in.readUTF();
                case CLASS -> classes.add(in.readUnsignedShort());
                case 8, 16, 19, 20 -> in.skipNBytes(2);
                case 15 -> in.skipNBytes(3);
                case 5, 6 -> {
                    // A long or a double takes two places.
                    in.skipNBytes(8);
                    i++;
                }
                default -> in.skipNBytes(4);
            }
        }
        return classes.stream()
                .map(index -> texts[index])
                .filter(name -> !name.startsWith("[") || name.endsWith(";"))
                .map(name -> name.startsWith("[") ? name.substring(name.indexOf('L') + 1, name.length() - 1) : name)
                .toList();
    }
}
