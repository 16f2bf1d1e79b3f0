package org.chartwright.exporter.html;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chartwright.chart.Exporter;
import org.chartwright.chart.Figure;
import org.chartwright.chart.Reason;
import org.chartwright.chart.Report;
import org.chartwright.core.Ids;
import org.chartwright.core.Parallel;
import org.chartwright.data.Condition;
import org.chartwright.data.Formats;
import org.chartwright.data.Table;
import org.chartwright.scene.Svg;
import org.chartwright.scene.Theme;
import org.chartwright.scene.Typeface;
import org.eclipse.core.runtime.NullProgressMonitor;

/**
 * A page without scripts or requests: a board's pages, or else the headlines, the contents and each chart with its
 * reasons. Then comes how the files were read.
 */
public final class HtmlExporter implements Exporter {
    private static final Pattern ADVICE = Pattern.compile("[.;] [^.;]* --[a-z].*");

    @Override
    public void export(Report report, OutputStream out) throws IOException {
        StringBuilder page = new StringBuilder(head(report));
        page.append("<h1>").append(Svg.escape(report.title())).append("</h1>\n");
        String tables = each(
                report.tables(),
                "",
                table -> summary(
                        table,
                        report.tables().size() > 1 || !table.source().name().equals(report.title())),
                "");
        Map<Boolean, List<String>> notes = report.notes().stream()
                .collect(Collectors.partitioningBy(note ->
                        report.tables().stream().anyMatch(table -> table.notes().contains(note))));
        if (report.document().pages().isEmpty()) {
            page.append(tables).append(charts(report, notes.get(false)));
        } else {
            page.append("<main>\n")
                    .append(Pages.of(report.document()))
                    .append("</main>\n")
                    .append(tables);
        }
        page.append(notes(notes.get(true), "<h2 class=\"part\">How the file was read</h2>\n"));
        out.write(page.append("<footer>Made with Chartwright.</footer>\n</body>\n</html>\n")
                .toString()
                .getBytes(StandardCharsets.UTF_8));
    }

    private static String charts(Report report, List<String> notes) {
        List<Figure> figures = report.figures();
        List<Integer> indices = IntStream.range(0, figures.size()).boxed().toList();
        StringBuilder page = new StringBuilder(remarks(report, 0));
        report.document()
                .lead()
                .map(lead -> lead.blocks().stream()
                        .flatMap(block -> block.figure().stream())
                        .toList())
                .ifPresent(headlines -> page.append(each(
                                headlines,
                                "<div class=\"headlines\">\n",
                                figure -> Pictures.of(figure, "headline-" + (headlines.indexOf(figure) + 1), ""),
                                "</div>\n"))
                        .append(each(
                                headlines,
                                "",
                                figure -> Pictures.numbers(
                                        figure, "Numbers: " + figure.scene().title()),
                                "")));
        if (figures.size() > 2) {
            page.append(Contents.of(figures));
        }
        page.append(notes(notes, "")).append("<main>\n");
        List<String> sections =
                Parallel.map(indices, 1, i -> section(figures.get(i), i + 1), new NullProgressMonitor());
        indices.forEach(i -> page.append(sections.get(i)).append(remarks(report, i + 1)));
        return page + "</main>\n";
    }

    private static String head(Report report) throws IOException {
        boolean board = !report.document().pages().isEmpty();
        Theme theme = report.figures().isEmpty() || board
                ? Theme.LIGHT
                : report.first().chart().theme();
        String colours = ":root { --page: " + theme.background().hex() + "; --ink: "
                + theme.ink().hex() + "; --muted: " + theme.muted().hex() + "; --rule: "
                + theme.grid().hex() + "; --link: "
                + theme.legible(theme.hue(0)).hex() + "; --font: "
                + new Typeface(1, false, report.document().font()).css() + "; }\n"
                + report.document()
                        .logo()
                        .map(logo -> ".logo { background-image: url(" + logo.url() + "); }\n")
                        .orElse("")
                + (board ? "@page { size: landscape; margin: 10mm; }\n" : "");
        try (InputStream css = requireNonNull(HtmlExporter.class.getResourceAsStream("report.css"))) {
            return """
                    <!DOCTYPE html>
                    <html lang="en">
                    <head>
                    <meta charset="utf-8">
                    <meta name="viewport" content="width=device-width, initial-scale=1">
                    <meta http-equiv="Content-Security-Policy"
                      content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
                    <link rel="icon" href="data:,">
                    """ + "<title>" + Svg.escape(report.title()) + "</title>\n<style>\n" + colours
                    + new String(css.readAllBytes(), StandardCharsets.UTF_8) + "</style>\n</head>\n<body"
                    + (board ? " class=\"board\"" : "") + ">\n";
        }
    }

    private static String summary(Table table, boolean named) {
        String filter = table.source().conditions().isEmpty()
                ? ""
                : " where "
                        + Formats.list(table.source().conditions().stream()
                                .map(Condition::toString)
                                .toList());
        String size = (named ? table.source().name() + ": " : "") + Formats.count(table.rows(), "row") + filter + ", "
                + Formats.count(table.fields().size(), "field");
        return each(
                table.fields(),
                "<details class=\"summary\"><summary>" + Svg.escape(size)
                        + "</summary>\n<table>\n<tr><th>Field</th><th>Type</th><th class=\"number\">Missing</th><th class=\"number\">Distinct</th><th>Values</th></tr>\n",
                field -> "<tr><td>" + Svg.escape(field.name()) + "</td><td>" + Ids.of(field.type()) + "</td>"
                        + number(Formats.number(field.missing())) + number(Formats.number(field.distinct())) + "<td>"
                        + Svg.escape(field.summary()) + "</td></tr>\n",
                "</table></details>\n");
    }

    private static String section(Figure figure, int number) {

        String heading = "<section id=\"chart-" + number + "\">\n<header><h2>" + number + ". "
                + Svg.escape(figure.chart().type().name()) + "</h2><a download=\"chart-" + number + ".svg\" href=\""
                + Pictures.url(figure.scene()) + "\">Download SVG</a></header>\n";
        String picture = Pictures.of(figure, "picture-" + number, "") + Pictures.numbers(figure, "Numbers");
        String score = Formats.fixed(
                figure.reasons().stream().mapToDouble(Reason::points).sum(), 1);
        String reasons = figure.reasons().isEmpty()
                ? ""
                : each(
                        figure.reasons(),
                        "<details><summary>Why this chart (" + score + " points): "
                                + Svg.escape(figure.reasons().get(0).text()) + "</summary>\n<table>\n",
                        reason -> "<tr><th scope=\"row\">" + Svg.escape(reason.criterion()) + "</th>"
                                + number(Formats.fixed(reason.points(), 1)) + "<td>" + Svg.escape(reason.text())
                                + "</td></tr>\n",
                        "</table></details>\n");
        return heading + picture + reasons + "</section>\n";
    }

    private static String number(String text) {
        return "<td class=\"number\">" + text + "</td>";
    }

    private static <T> String each(List<T> items, String before, Function<T, String> html, String after) {
        return items.stream().map(html).collect(Collectors.joining("", before, after));
    }

    private static String remarks(Report report, int before) {
        return each(
                report.remarks().getOrDefault(before, List.of()),
                "",
                remark -> "<p class=\"remark\">" + Svg.escape(remark) + "</p>\n",
                "");
    }

    /** A page's reader has no command line, so each note ends before its advice on flags. */
    private static String notes(List<String> notes, String heading) {
        return notes.isEmpty()
                ? ""
                : each(
                        notes,
                        heading + "<ul class=\"notes\">\n",
                        note -> "<li>" + Svg.escape(ADVICE.matcher(note).replaceFirst(".")) + "</li>\n",
                        "</ul>\n");
    }
}
