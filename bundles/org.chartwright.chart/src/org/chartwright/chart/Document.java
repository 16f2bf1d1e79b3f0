package org.chartwright.chart;

import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Scene;

/**
 * How a report is laid out and branded.
 *
 * @param pages those of a board; none where the figures just follow each other
 * @param lead a page of headline figures that goes before the report's own figures
 * @param font the family that text is set in; empty for the product's own
 * @param files those that the user named for the exporter, by the names that it declares
 */
public record Document(
        List<Leaf> pages, Optional<Leaf> lead, String font, Optional<Logo> logo, Map<String, Path> files) {
    /** Figures alone. */
    public static final Document PLAIN = new Document(List.of(), Optional.empty(), "", Optional.empty(), Map.of());

    /** What a block holds. */
    public enum Kind {
        CHART,
        HEADING,
        TEXT,
        NOTE
    }

    /**
     * A card at its place on a page.
     *
     * @param text its words; empty for a chart
     * @param figure present for a chart
     */
    public record Block(Bounds box, Kind kind, String text, Scene scene, Optional<Figure> figure) {}

    /**
     * One page.
     *
     * @param top where it begins in the report's sheet
     * @param picture all of it but the logo
     * @param blocks in reading order
     * @param logo the logo's place
     * @param cropped whether it is cut to its cards, and has no size of its own
     */
    public record Leaf(
            String name, double top, Scene picture, List<Block> blocks, Optional<Bounds> logo, boolean cropped) {
        public Leaf {
            blocks = List.copyOf(blocks);
        }
    }

    /** A PNG or JPEG picture. */
    public record Logo(byte[] bytes, String mediaType, int width, int height) {
        /** The picture as the content of a URL. */
        public String url() {
            return "data:" + mediaType + ";base64," + Base64.getEncoder().encodeToString(bytes);
        }
    }

    public Document {
        pages = List.copyOf(pages);
        files = Map.copyOf(files);
    }

    /** The logo's places in the report's sheet. */
    public List<Bounds> logos() {
        return pages.stream()
                .flatMap(page -> page.logo().stream()
                        .map(box -> new Bounds(box.x(), box.y() + page.top(), box.width(), box.height())))
                .toList();
    }

    /** With further files, which replace those of the same name. */
    public Document with(Map<String, Path> more) {
        Map<String, Path> all = new HashMap<>(files);
        all.putAll(more);
        return new Document(pages, lead, font, logo, all);
    }
}
