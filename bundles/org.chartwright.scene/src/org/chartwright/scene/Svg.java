package org.chartwright.scene;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.chartwright.core.Ids;

/** Writes a scene as SVG. The same scene always gives the same bytes. */
public final class Svg {
    /** Tooltips are shortened until the file is below this size. */
    private static final int MAX_BYTES = 1_950_000;

    private final StringBuilder out = new StringBuilder();
    private final int tooltipLimit;
    private String shared = "";

    private Svg(int tooltipLimit) {
        this.tooltipLimit = tooltipLimit;
    }

    /** An svg element without an XML declaration, fit for a file or for HTML. */
    public static String of(Scene scene) {
        for (int limit = 300; ; limit /= 2) {
            String svg = new Svg(limit).write(scene);
            if (limit < 8 || svg.length() * 3L < MAX_BYTES || svg.getBytes(StandardCharsets.UTF_8).length < MAX_BYTES) {
                return svg;
            }
        }
    }

    /** The text as the content of an XML or HTML element or attribute. What XML cannot hold becomes U+FFFD. */
    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            int c = text.codePointAt(i);
            switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                case '\'' -> escaped.append("&#39;");
                default ->
                    escaped.appendCodePoint(
                            c < ' ' && c != '\n' && c != '\t'
                                            || c >= 0xD800 && c <= 0xDFFF
                                            || c == 0xFFFE
                                            || c == 0xFFFF
                                    ? 0xFFFD
                                    : c);
            }
        }
        return escaped.toString();
    }

    private String write(Scene scene) {
        out.append("<svg xmlns=\"http://www.w3.org/2000/svg\"");
        attribute("width", scene.width() * scene.zoom()).attribute("height", scene.height() * scene.zoom());
        out.append(" viewBox=\"0 0 ")
                .append(number(scene.width()))
                .append(' ')
                .append(number(scene.height()))
                .append("\" role=\"img\" aria-label=\"")
                .append(escape(scene.description()));
        out.append("\" font-family=\"" + Typeface.FAMILY + "\" stroke-linejoin=\"round\">\n<title>")
                .append(escape(scene.title()))
                .append("</title>\n<desc>")
                .append(escape(scene.description()))
                .append("</desc>\n");
        shape(
                new Shape.Rect(new Bounds(0, 0, scene.width(), scene.height()), Style.filled(scene.background())),
                "",
                "");
        List<Node> nodes = scene.nodes();
        for (int i = 0; i < nodes.size(); i++) {
            share(nodes, i);
            Node node = nodes.get(i);
            String classes = scene.annotations().contains(i) ? " class=\"annotation\"" : "";
            if (node instanceof Text text) {
                text(text, classes);
            } else if (node instanceof Mark mark) {
                mark(mark);
            } else {
                shape((Shape) node, classes, "");
            }
        }
        return out.append(shared.isEmpty() ? "" : "</g>\n").append("</svg>\n").toString();
    }

    /** A long run of nodes of one style is wrapped in a group that carries it. */
    private void share(List<Node> nodes, int at) {
        Optional<Style> style = soleStyle(nodes.get(at));
        String wanted = style.map(Svg::paint).orElse("");
        if (!wanted.equals(shared)) {
            out.append(shared.isEmpty() ? "" : "</g>\n");
            int run = 400;
            boolean lasts = style.isPresent()
                    && at + run < nodes.size()
                    && soleStyle(nodes.get(at + run)).equals(style)
                    && soleStyle(nodes.get(at + 1)).equals(style);
            shared = lasts ? wanted : "";
            out.append(lasts ? "<g" + wanted + ">\n" : "");
        }
    }

    private static Optional<Style> soleStyle(Node node) {
        return node instanceof Mark mark && mark.shapes().size() == 1
                ? Optional.of(mark.shapes().get(0).style())
                : Optional.empty();
    }

    private void mark(Mark mark) {
        String classes = mark.emphasis() ? " class=\"mark emphasis\"" : " class=\"mark\"";
        String title = title(mark.datum().tooltip());
        if (mark.shapes().size() == 1) {
            shape(mark.shapes().get(0), classes, title);
        } else {
            out.append("<g").append(classes).append('>').append(title);
            mark.shapes().forEach(shape -> shape(shape, "", ""));
            out.append("</g>\n");
        }
    }

    private String title(String text) {
        StringJoiner lines = new StringJoiner("\n");
        for (String line : text.split("\n")) {
            lines.add(
                    line.length() > tooltipLimit
                            ? line.substring(0, line.offsetByCodePoints(tooltipLimit, -1)) + "…"
                            : line);
        }
        return "<title>" + escape(lines.toString()) + "</title>";
    }

    private void shape(Shape shape, String classes, String child) {
        String tag = shape instanceof Shape.Rect ? "rect" : shape instanceof Shape.Circle ? "circle" : "path";
        out.append('<').append(tag).append(classes);
        if (shape instanceof Shape.Rect rect) {
            attribute("x", rect.bounds().x())
                    .attribute("y", rect.bounds().y())
                    .attribute("width", rect.bounds().width())
                    .attribute("height", rect.bounds().height());
        } else if (shape instanceof Shape.Circle circle) {
            attribute("cx", circle.x()).attribute("cy", circle.y()).attribute("r", circle.radius());
        } else {
            path(shape.outline());
        }
        out.append(shared.isEmpty() ? paint(shape.style()) : "")
                .append(child.isEmpty() ? "/>\n" : ">" + child + "</" + tag + ">\n");
    }

    private void path(Outline outline) {
        out.append(" d=\"");
        outline.trace(new Outline.Pen() {
            @Override
            public void move(double x, double y) {
                command('M', x, y);
            }

            @Override
            public void line(double x, double y) {
                command('L', x, y);
            }

            @Override
            public void curve(double x1, double y1, double x2, double y2, double x, double y) {
                command('C', x1, y1, x2, y2, x, y);
            }

            @Override
            public void close() {
                command('Z');
            }
        });
        out.append('"');
    }

    private void command(char letter, double... numbers) {
        out.append(letter);
        for (int i = 0; i < numbers.length; i++) {
            out.append(i > 0 ? " " : "").append(number(numbers[i]));
        }
    }

    private static String paint(Style style) {
        if (style.equals(Style.UNSEEN)) {
            return " fill=\"none\" pointer-events=\"all\"";
        }
        StringBuilder paint = new StringBuilder(" fill=\"")
                .append(style.fill().map(Rgb::hex).orElse("none"))
                .append('"');
        style.stroke()
                .ifPresent(colour -> paint.append(" stroke=\"")
                        .append(colour.hex())
                        .append("\" stroke-width=\"")
                        .append(number(style.width()))
                        .append('"'));
        if (style.opacity() < 1) {
            style.fill()
                    .ifPresent(colour -> paint.append(" fill-opacity=\"")
                            .append(number(style.opacity()))
                            .append('"'));
            style.stroke()
                    .ifPresent(colour -> paint.append(" stroke-opacity=\"")
                            .append(number(style.opacity()))
                            .append('"'));
        }
        if (!style.dashes().isEmpty()) {
            paint.append(style.dashes().stream()
                    .map(Svg::number)
                    .collect(Collectors.joining(" ", " stroke-dasharray=\"", "\"")));
        }
        return paint.toString();
    }

    /** SVG 1.1 paints a stroke over its fill, so a halo is a second text underneath, which screen readers skip. */
    private void text(Text text, String classes) {
        text.halo().ifPresent(halo -> {
            open(
                    text,
                    halo,
                    " aria-hidden=\"true\" stroke=\"" + halo.hex() + "\" stroke-width=\"" + number(Text.HALO) + "\"");
            out.append(escape(text.text())).append("</text>\n");
        });
        open(text, text.colour(), classes);
        out.append(escape(text.text()))
                .append(text.full().equals(text.text()) ? "" : title(text.full()))
                .append("</text>\n");
    }

    private void open(Text text, Rgb fill, String more) {
        out.append("<text");
        attribute("x", text.x())
                .attribute("y", text.baseline())
                .attribute("font-size", text.face().shownSize());
        out.append(
                text.face().family().isEmpty()
                        ? ""
                        : " font-family=\"" + text.face().css() + "\"");
        out.append(text.face().bold() ? " font-weight=\"bold\"" : "")
                .append(text.align() == Text.Align.START ? "" : " text-anchor=\"" + Ids.of(text.align()) + "\"");
        out.append(" fill=\"").append(fill.hex()).append('"').append(more).append('>');
    }

    private Svg attribute(String name, double value) {
        out.append(' ').append(name).append("=\"").append(number(value)).append('"');
        return this;
    }

    /** To a hundredth of a pixel. */
    private static String number(double value) {
        long hundredths = Math.round(Math.abs(value) * 100);
        String whole = (value < 0 && hundredths > 0 ? "-" : "") + hundredths / 100;
        long rest = hundredths % 100;
        return rest == 0 ? whole : rest % 10 == 0 ? whole + "." + rest / 10 : whole + (rest < 10 ? ".0" : ".") + rest;
    }
}
