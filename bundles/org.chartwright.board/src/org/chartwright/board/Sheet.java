package org.chartwright.board;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.chart.Document;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Mark;
import org.chartwright.scene.Node;
import org.chartwright.scene.Scene;
import org.chartwright.scene.Shape;
import org.chartwright.scene.Size;
import org.chartwright.scene.Style;
import org.chartwright.scene.Text;
import org.chartwright.scene.Theme;
import org.chartwright.scene.Typeface;

/** Draws a page's cards in one picture, each at its place, and pages one under the other. */
public final class Sheet {
    /** The size of a page: that of a wide slide. */
    public static final Size PAGE = new Size(1120, 630);

    public static final int MARGIN = 16;

    /** The strip at the foot of a page that is kept for the logo. */
    public static final int FOOT = 36;

    private static final double LOGO_WIDTH = 150;
    private static final double LOGO_HEIGHT = 24;

    private Sheet() {}

    /** Where a logo stands on a page. */
    public static Bounds logoPlace(Document.Logo logo, double pageWidth, double pageHeight) {
        double scale = Math.min(LOGO_WIDTH / logo.width(), LOGO_HEIGHT / logo.height());
        return new Bounds(
                pageWidth - MARGIN - scale * logo.width(),
                pageHeight - (FOOT + scale * logo.height()) / 2,
                scale * logo.width(),
                scale * logo.height());
    }

    /**
     * A page, which grows to hold cards that reach past it.
     *
     * @param cards from back to front
     * @param fixed whether it has the size of a {@link #PAGE}, and is not just a margin around its cards
     */
    static Document.Leaf page(
            String name, double top, List<Document.Block> cards, boolean fixed, Optional<Document.Logo> logo) {
        Stream<Bounds> taken = cards.stream()
                .map(card -> card.box().inset(-MARGIN, -MARGIN, logo.isPresent() ? -FOOT : -MARGIN, -MARGIN));
        Bounds usual = new Bounds(0, 0, PAGE.width(), PAGE.height());
        Bounds page = fixed
                ? Stream.concat(
                                Stream.of(usual),
                                cards.stream()
                                        .map(Document.Block::box)
                                        .filter(box -> !usual.contains(box))
                                        .map(box -> box.inset(0, -MARGIN, -FOOT, 0)))
                        .reduce(Bounds::union)
                        .orElseThrow()
                : taken.reduce(Bounds::union).orElse(usual);
        List<Document.Block> blocks = cards.stream()
                .map(card -> new Document.Block(
                        new Bounds(
                                card.box().x() - page.x(),
                                card.box().y() - page.y(),
                                card.box().width(),
                                card.box().height()),
                        card.kind(),
                        card.text(),
                        card.scene(),
                        card.figure()))
                .toList();
        List<Node> nodes = new ArrayList<>();
        for (Document.Block block : blocks) {
            Scene scene = block.scene();
            Placement at = new Placement(block.box().x(), block.box().y(), scene.zoom());
            if (block.kind() == Document.Kind.CHART || block.kind() == Document.Kind.NOTE) {
                nodes.add(at.shape(new Shape.Rect(
                        new Bounds(0, 0, scene.width(), scene.height()),
                        Style.filled(scene.background()).outlined(Theme.LIGHT.grid(), 1))));
            }
            scene.nodes().forEach(node -> nodes.add(at.node(node)));
        }
        return new Document.Leaf(
                name,
                top,
                picture(name, page.width(), page.height(), blocks.stream().map(Document.Block::scene), nodes),
                inReadingOrder(blocks),
                logo.map(own -> logoPlace(own, page.width(), page.height())),
                !fixed);
    }

    /** Some pages in one picture, with a rule between each two; nothing if they have no card. */
    static Optional<Scene> of(String title, List<Document.Leaf> pages) {
        double width =
                pages.stream().mapToDouble(page -> page.picture().width()).max().orElse(0);
        List<Node> nodes = new ArrayList<>();
        for (Document.Leaf page : pages) {
            if (page.top() > 0) {
                nodes.add(Shape.line(0, page.top(), width, page.top(), Style.line(Theme.LIGHT.context(), 1)));
            }
            page.picture().nodes().forEach(node -> nodes.add(new Placement(0, page.top(), 1).node(node)));
        }
        return Optional.of(pages)
                .filter(all -> all.stream().anyMatch(page -> !page.blocks().isEmpty()))
                .map(all -> picture(
                        title,
                        width,
                        all.stream()
                                .mapToDouble(page -> page.picture().height())
                                .sum(),
                        all.stream().map(Document.Leaf::picture),
                        nodes));
    }

    private static Scene picture(String title, double width, double height, Stream<Scene> parts, List<Node> nodes) {
        return new Scene(
                width,
                height,
                1,
                Theme.LIGHT.background(),
                title,
                parts.map(Scene::description).collect(Collectors.joining(" ")),
                List.of(),
                nodes,
                List.of(),
                List.of());
    }

    /** Row by row, where a row is the cards that start in the upper half of its first. */
    private static List<Document.Block> inReadingOrder(List<Document.Block> blocks) {
        List<Document.Block> rest = new ArrayList<>(blocks);
        rest.sort(Comparator.comparingDouble(block -> block.box().y()));
        List<Document.Block> ordered = new ArrayList<>();
        while (!rest.isEmpty()) {
            double middle = rest.get(0).box().centreY();
            List<Document.Block> row = rest.subList(0, (int)
                    rest.stream().filter(block -> block.box().y() <= middle).count());
            row.sort(Comparator.comparingDouble(block -> block.box().x()));
            ordered.addAll(row);
            row.clear();
        }
        return ordered;
    }

    /** Enlarges, and then moves. */
    private record Placement(double left, double top, double zoom) {
        double x(double x) {
            return left + zoom * x;
        }

        double y(double y) {
            return top + zoom * y;
        }

        Node node(Node node) {
            if (node instanceof Text text) {
                return new Text(
                        text.text(),
                        x(text.x()),
                        y(text.y()),
                        text.align(),
                        new Typeface(
                                zoom * text.face().size(),
                                text.face().bold(),
                                text.face().family()),
                        text.colour(),
                        text.full(),
                        text.halo());
            }
            return node instanceof Mark mark
                    ? new Mark(
                            mark.shapes().stream().map(this::shape).toList(),
                            mark.datum(),
                            mark.emphasis(),
                            Optional.empty())
                    : shape((Shape) node);
        }

        Shape shape(Shape shape) {
            Style old = shape.style();
            Style style = old.stroke()
                    .map(colour -> old.outlined(colour, zoom * old.width()))
                    .orElse(old);
            Bounds box = shape.bounds();
            return shape instanceof Shape.Rect
                    ? new Shape.Rect(new Bounds(x(box.x()), y(box.y()), zoom * box.width(), zoom * box.height()), style)
                    : shape instanceof Shape.Circle circle
                            ? new Shape.Circle(x(circle.x()), y(circle.y()), zoom * circle.radius(), style)
                            : new Shape.Path(shape.outline().placed(left, top, zoom), style);
        }
    }
}
