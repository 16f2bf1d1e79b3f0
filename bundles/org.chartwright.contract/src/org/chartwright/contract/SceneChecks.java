package org.chartwright.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.PathIterator;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Mark;
import org.chartwright.scene.Scene;
import org.chartwright.scene.Shape;
import org.chartwright.scene.Svg;
import org.chartwright.scene.Text;
import org.chartwright.scene.Typeface;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** What must hold of every scene. Each check throws {@link AssertionError} with what is wrong. */
public final class SceneChecks {
    private static final int MAX_SVG_BYTES = 2_000_000;
    /** A line or a dot may reach over the edge by about its own width. */
    private static final double EDGE = 6;

    private SceneChecks() {}

    public static void all(Scene scene) {
        textIsLegible(scene);
        marksAreInside(scene);
        sizesAreProportional(scene);
        svgIsSound(scene);
    }

    /** No text overlaps other text, leaves the canvas, is below 11 pixels or shows a number gone wrong. */
    public static void textIsLegible(Scene scene) {
        List<Text> texts = scene.texts();
        for (int i = 0; i < texts.size(); i++) {
            Text text = texts.get(i);
            assertTrue(
                    new Bounds(0, 0, scene.width(), scene.height()).contains(text.bounds()),
                    () -> "Leaves the canvas: " + text);
            assertTrue(text.face().size() >= Typeface.SMALL.size(), () -> "Too small: " + text);
            assertFalse(text.full().matches("(?s).*\\b(NaN|Infinity|null)\\b.*"), () -> "Not a value: " + text);
            texts.subList(0, i)
                    .forEach(other -> assertFalse(
                            other.bounds().overlaps(text.bounds()), () -> "Overlap: " + text + " and " + other));
        }
    }

    /** Every coordinate is a number, and every mark has a tooltip and lies on the canvas. */
    public static void marksAreInside(Scene scene) {
        scene.nodes()
                .forEach(node -> assertTrue(
                        Double.isFinite(node.bounds().right() + node.bounds().bottom()),
                        () -> "Not a number: " + node));
        Bounds canvas = new Bounds(0, 0, scene.width(), scene.height()).grow(EDGE);
        for (Mark mark : scene.marks()) {
            assertFalse(mark.datum().tooltip().isBlank(), "A mark has no tooltip");
            mark.shapes()
                    .forEach(shape -> points(shape)
                            .forEach(point -> assertTrue(
                                    canvas.contains(new Bounds(point[0], point[1], 0, 0)),
                                    () -> "Off the canvas at " + Arrays.toString(point) + ": "
                                            + mark.datum().tooltip())));
        }
    }

    /** Among marks on one scale, the size that each declares is proportional to its value. */
    public static void sizesAreProportional(Scene scene) {
        Map<Integer, List<Mark>> byScale = scene.marks().stream()
                .filter(mark -> mark.proportion().isPresent())
                .collect(Collectors.groupingBy(
                        mark -> mark.proportion().orElseThrow().scale()));
        ToDoubleFunction<Mark> value =
                mark -> Math.abs(mark.proportion().orElseThrow().value());
        for (List<Mark> marks : byScale.values()) {
            Mark largest = Collections.max(marks, Comparator.comparingDouble(value));
            for (Mark mark : marks) {
                double expected = value.applyAsDouble(largest) == 0
                        ? 0
                        : size(largest) * value.applyAsDouble(mark) / value.applyAsDouble(largest);
                assertEquals(
                        expected,
                        size(mark),
                        0.005 * size(largest) + 0.01,
                        () -> "Out of proportion: " + mark.datum().tooltip());
            }
        }
    }

    /** The SVG is well formed, below 2 MB, holds only drawing, and has one titled element for each mark. */
    public static void svgIsSound(Scene scene) {
        byte[] svg = Svg.of(scene).getBytes(StandardCharsets.UTF_8);
        assertTrue(svg.length < MAX_SVG_BYTES, "The SVG has " + svg.length + " bytes");
        Document document;
        try {
            document = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(svg));
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new AssertionError("The SVG is not well formed", e);
        }
        NodeList elements = document.getElementsByTagName("*");
        int marks = 0;
        for (int i = 0, count = elements.getLength(); i < count; i++) {
            Element element = (Element) elements.item(i);
            assertTrue(
                    Set.of("svg", "title", "desc", "g", "rect", "circle", "path", "text")
                            .contains(element.getTagName()),
                    element.getTagName());
            marks += element.getAttribute("class").startsWith("mark")
                            && element.getFirstChild().getNodeName().equals("title")
                    ? 1
                    : 0;
        }
        assertEquals(scene.marks().size(), marks, "Marks in the SVG");
    }

    private static double size(Mark mark) {
        Shape shape = mark.shapes().get(0);
        return switch (mark.proportion().orElseThrow().extent()) {
            case WIDTH -> shape.bounds().width();
            case HEIGHT -> shape.bounds().height();
            case AREA -> {
                List<double[]> points = points(shape);
                yield Math.abs(IntStream.range(0, points.size())
                                .mapToDouble(i -> points.get(i)[0] * points.get((i + 1) % points.size())[1]
                                        - points.get(i)[1] * points.get((i + 1) % points.size())[0])
                                .sum())
                        / 2;
            }
        };
    }

    private static List<double[]> points(Shape shape) {
        List<double[]> points = new ArrayList<>();
        double flatness = Math.max(
                1e-4, 2e-4 * Math.max(shape.bounds().width(), shape.bounds().height()));
        for (PathIterator steps = shape.outline().toPath2D().getPathIterator(null, flatness);
                !steps.isDone();
                steps.next()) {
            double[] at = new double[6];
            if (steps.currentSegment(at) != PathIterator.SEG_CLOSE) {
                points.add(Arrays.copyOf(at, 2));
            }
        }
        return points;
    }
}
