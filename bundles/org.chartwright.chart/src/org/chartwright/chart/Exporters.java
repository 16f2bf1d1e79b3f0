package org.chartwright.chart;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.chartwright.core.Contribution;
import org.chartwright.core.Extensions;
import org.chartwright.core.UsageException;
import org.chartwright.core.Watchdog;

/** The installed exporters. */
public final class Exporters {
    /**
     * A file that the user may name for an exporter, such as a template.
     *
     * @param extensions without the dot
     */
    public record FileOption(String name, String description, List<String> extensions) {}

    /** An installed format. */
    public static final class Format {
        private final Contribution<Exporter> contribution;
        private final List<String> extensions;

        private Format(Contribution<Exporter> contribution) {
            this.contribution = contribution;
            extensions = List.of(
                    contribution.declaration().text("extensions").strip().split("\\s+"));
        }

        public String name() {
            return contribution.name();
        }

        /** Its file extensions without the dot, the usual one first. */
        public List<String> extensions() {
            return extensions;
        }

        /** Its media type, such as "image/png". */
        public String mediaType() {
            return contribution.declaration().find("mediaType").orElse("application/octet-stream");
        }

        /** Whether one file can hold several charts. */
        public boolean multiple() {
            return contribution.declaration().flag("multiple");
        }

        /** Whether it can draw a board as it is arranged. */
        public boolean arranges() {
            return contribution.declaration().flag("arranges");
        }

        /** The files that it can be given. */
        public List<FileOption> files() {
            return contribution.declaration().children("file").stream()
                    .map(file -> new FileOption(
                            file.text("name"),
                            file.text("description"),
                            List.of(file.text("extensions").strip().split("\\s+"))))
                    .toList();
        }

        public byte[] export(Report report) {
            if (report.figures().size() != 1
                    && !multiple()
                    && !(arranges() && report.sheet().isPresent())) {
                throw new UsageException("A " + name() + " file holds exactly one chart, and there are "
                        + report.figures().size() + ".");
            }
            return Watchdog.run(() -> contribution.call(exporter -> {
                ByteArrayOutputStream out = new ByteArrayOutputStream();
                try {
                    exporter.export(report, out);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                return out.toByteArray();
            }));
        }
    }

    private final List<Format> all;

    public Exporters(Extensions extensions) {
        all = extensions.read("org.chartwright.chart.exporters", "exporter", Exporter.class, Format::new);
    }

    public List<Format> all() {
        return all;
    }

    /** The files that any format can be given, one for each name. */
    public List<FileOption> files() {
        Set<String> names = new HashSet<>();
        return all.stream()
                .flatMap(format -> format.files().stream())
                .filter(file -> names.add(file.name()))
                .toList();
    }

    /** The format with the longest extension that the file's name ends in. */
    public Format forFile(String fileName) {
        String name = fileName.toLowerCase(Locale.ROOT);
        ToIntFunction<Format> match = format -> format.extensions.stream()
                .filter(extension -> name.endsWith("." + extension))
                .mapToInt(String::length)
                .max()
                .orElse(0);
        return all.stream()
                .filter(format -> match.applyAsInt(format) > 0)
                .max(Comparator.comparingInt(match))
                .orElseThrow(() -> UsageException.unknown(
                        "output format",
                        name.substring(name.lastIndexOf('.') + 1),
                        all.stream().map(format -> format.extensions.get(0)).toList()));
    }
}
