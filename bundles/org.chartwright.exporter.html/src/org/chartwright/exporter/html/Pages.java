package org.chartwright.exporter.html;

import java.util.Locale;
import java.util.stream.Collectors;
import org.chartwright.chart.Document;
import org.chartwright.core.Ids;
import org.chartwright.data.Formats;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Scene;
import org.chartwright.scene.Svg;

/** A board's pages, each card at its place. On a phone they follow each other in reading order. */
final class Pages {
    private static final double PERCENT = 100;

    private final Document document;
    private int charts;

    private Pages(Document document) {
        this.document = document;
    }

    static String of(Document document) {
        return document.pages().stream().map(new Pages(document)::page).collect(Collectors.joining());
    }

    private String page(Document.Leaf page) {
        Scene whole = page.picture();
        StringBuilder html = new StringBuilder("<section class=\"page\""
                + (page.name().isEmpty() ? "" : " aria-label=\"" + Svg.escape(page.name()) + "\"")
                + " style=\"--width: " + Math.round(whole.width()) + "; --height: " + Math.round(whole.height())
                + "\">\n<div class=\"sheet\">\n");
        for (Document.Block block : page.blocks()) {
            html.append("<div class=\"card ")
                    .append(Ids.of(block.kind()))
                    .append("\" style=\"")
                    .append(place(block.box(), whole))
                    .append("\">")
                    .append(block.figure()
                            .map(figure -> Pictures.of(figure, "picture-" + ++charts, document.font()))
                            .orElseGet(() -> words(block)))
                    .append("</div>\n");
        }
        page.logo()
                .ifPresent(box -> html.append("<div class=\"card logo\" role=\"img\" aria-label=\"Logo\" style=\"")
                        .append(place(box, whole))
                        .append("\"></div>\n"));
        html.append("</div>\n");
        page.blocks()
                .forEach(block -> block.figure()
                        .ifPresent(figure -> html.append(Pictures.numbers(
                                figure, "Numbers: " + figure.scene().title()))));
        return html + "</section>\n";
    }

    private static String words(Document.Block block) {
        String tag = block.kind() == Document.Kind.HEADING ? "h2" : "p";
        return "<" + tag + " style=\"--size: "
                + Formats.plain(block.scene().texts().stream()
                        .mapToDouble(text -> text.face().shownSize())
                        .findFirst()
                        .orElse(1))
                + "\">" + Svg.escape(block.text()) + "</" + tag + ">";
    }

    private static String place(Bounds box, Scene whole) {
        return String.format(
                Locale.ROOT,
                "--x: %.3f%%; --y: %.3f%%; --w: %.3f%%; --h: %.3f%%",
                PERCENT * box.x() / whole.width(),
                PERCENT * box.y() / whole.height(),
                PERCENT * box.width() / whole.width(),
                PERCENT * box.height() / whole.height());
    }
}
