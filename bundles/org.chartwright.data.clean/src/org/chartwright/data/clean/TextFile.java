package org.chartwright.data.clean;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.chartwright.core.UsageException;
import org.chartwright.data.Source;

/** A text file with its encoding: the one in the option {@code encoding}, else the one that its bytes show. */
public final class TextFile {
    private static final long HIGH_BITS = 0x8080808080808080L;
    private static final int HEAD_BYTES = 4096;
    private static final int EVIDENCE_BYTES = 1 << 15;
    private static final Charset WESTERN = Charset.forName("windows-1252");

    private final Path file;
    private final Charset charset;
    private final String note;

    private TextFile(Path file, Charset charset, String note) {
        this.file = file;
        this.charset = charset;
        this.note = note;
    }

    /** Looks for a byte-order mark, then for UTF-16 without one, then checks all bytes as UTF-8, and then guesses. */
    public static TextFile of(Source source, Path file) throws IOException {
        Optional<String> chosen = source.option("encoding");
        if (chosen.isPresent()) {
            return new TextFile(file, named(chosen.get()), "");
        }
        byte[] head;
        try (InputStream in = Files.newInputStream(file)) {
            head = in.readNBytes(HEAD_BYTES);
        }
        String start = new String(head, StandardCharsets.ISO_8859_1);
        long[] zeros = new long[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        String wide = start.startsWith("\u00FF\u00FE\0\0")
                ? "UTF-32LE"
                : start.startsWith("\0\0\u00FE\u00FF")
                        ? "UTF-32BE"
                        : start.startsWith("\u00FF\u00FE") || zeros[1] * 5 > head.length && zeros[0] * 10 < zeros[1]
                                ? "UTF-16LE"
                                : start.startsWith("\u00FE\u00FF")
                                                || zeros[0] * 5 > head.length && zeros[1] * 10 < zeros[0]
                                        ? "UTF-16BE"
                                        : "";
        if (!wide.isEmpty()) {
            return new TextFile(file, Charset.forName(wide), "");
        }
        return isAscii(file) || isValidUtf8(file) ? new TextFile(file, StandardCharsets.UTF_8, "") : guess(file);
    }

    private static Charset named(String name) {
        try {
            return Charset.forName(name.replaceFirst("(?i)-sig$", ""));
        } catch (IllegalArgumentException e) {
            throw UsageException.unknown(
                    "encoding",
                    name,
                    List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252", "ISO-8859-1", "Shift_JIS"));
        }
    }

    private static boolean isAscii(Path file) throws IOException {
        try (FileChannel in = FileChannel.open(file)) {
            ByteBuffer buffer = ByteBuffer.allocateDirect(1 << 16).order(ByteOrder.nativeOrder());
            long[] words = new long[buffer.capacity() / Long.BYTES];
            long bits = 0;
            // Eight bytes at a time, which is many times faster than decoding. After a short read, the rest of the
            // buffer holds bytes that have passed already.
            while ((bits & HIGH_BITS) == 0 && in.read(buffer.clear()) > 0) {
                buffer.clear().asLongBuffer().get(words);
                for (long word : words) {
                    bits |= word;
                }
            }
            return (bits & HIGH_BITS) == 0;
        }
    }

    private static boolean isValidUtf8(Path file) throws IOException {
        try (Reader in = new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8.newDecoder())) {
            in.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    private static TextFile guess(Path file) throws IOException {
        StringBuilder evidence = new StringBuilder();
        try (BufferedReader in = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
            // Words with bytes above ASCII, since digits and separators say nothing about a code page.
            StringBuilder word = new StringBuilder();
            boolean high = false;
            for (int c = in.read(); evidence.length() < EVIDENCE_BYTES; c = in.read()) {
                if (c < 0 || c == '\n' || c == ',' || c == ';' || c == '\t' || word.length() > HEAD_BYTES) {
                    evidence.append(high ? word + " " : "");
                    word.setLength(0);
                    high = false;
                }
                if (c < 0) {
                    break;
                }
                word.append(c < ' ' ? ' ' : (char) c);
                high |= c >= 0x80;
            }
        }
        byte[] bytes = evidence.toString().getBytes(StandardCharsets.ISO_8859_1);
        String asUtf8 = new String(bytes, StandardCharsets.UTF_8);
        long broken = asUtf8.chars().filter(c -> c == 0xFFFD).count();
        if (asUtf8.chars().filter(c -> c >= 0x80).count() > 4 * broken) {
            return new TextFile(
                    file,
                    StandardCharsets.UTF_8,
                    "Some bytes are not valid UTF-8 and show as \uFFFD. Use --encoding if the file has another encoding.");
        }
        Charset charset = Legacy.detect(bytes, evidence.toString());
        return new TextFile(
                file,
                charset,
                "The file is not UTF-8 and was read as " + charset.name() + ". Use --encoding if letters look wrong.");
    }

    /** Apart, so that ICU loads only for files that need it. */
    private static final class Legacy {
        static Charset detect(byte[] bytes, String latin) {
            // Western text has its accents one by one among ASCII letters; other scripts come in runs.
            long high = latin.chars().filter(c -> c >= 0x80).count();
            long runs =
                    Pattern.compile("[\\x80-\\xFF]+").matcher(latin).results().count();
            long inWords = Pattern.compile("(?<=[a-z]{2})[\\x80-\\xFF]+|[\\x80-\\xFF]++(?=[a-z]{3})")
                    .matcher(latin)
                    .results()
                    .count();
            boolean otherScript = high >= 1.8 * runs && inWords * 2 <= runs;
            for (CharsetMatch match : new CharsetDetector().setText(bytes).detectAll()) {
                String name = match.getName().replace("ISO-8859-1", WESTERN.name());
                boolean latinScript = name.matches("windows-125[024]|ISO-8859-[29]");
                if (Charset.isSupported(name)
                        && !name.matches("UTF.*|IBM.*")
                        && (otherScript
                                ? !latinScript && match.getConfidence() >= 10
                                : latinScript && match.getConfidence() >= 60)) {
                    return Charset.forName(name);
                }
            }
            return WESTERN;
        }
    }

    /** Opens the text, past its byte-order mark. */
    public Reader open() throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(Files.newInputStream(file), charset), 1 << 16);
        in.mark(1);
        if (in.read() != 0xFEFF) {
            in.reset();
        }
        return in;
    }

    public boolean isUtf8() {
        return charset.equals(StandardCharsets.UTF_8);
    }

    /** What to tell the user, if the encoding is a guess. */
    public Optional<String> note() {
        return note.isEmpty() ? Optional.empty() : Optional.of(note);
    }
}
