package org.chartwright.chart;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import org.chartwright.core.Contribution;
import org.chartwright.core.Extensions;
import org.chartwright.core.UsageException;
import org.chartwright.core.Watchdog;

/** The installed exporters. */
public final class Exporters {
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
