package org.chartwright.board;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chartwright.chart.Document;
import org.chartwright.chart.Figure;
import org.chartwright.chart.Report;
import org.chartwright.core.DataException;
import org.chartwright.data.Source;
import org.chartwright.data.Table;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Scene;
import org.chartwright.scene.Theme;
import org.chartwright.scene.Typeface;

/**
 * A board as it is exported.
 *
 * @param problems why cards are missing or not whole, once for each card
 * @param warnings what its owner should look at
 */
public record BoardReport(Report report, List<String> problems, List<String> warnings) {
    /** A chart that cannot be drawn becomes a note that says why. */
    public static BoardReport of(CardDrawer drawer, String title, double scale) {
        Setup setup = drawer.board().setup();
        List<String> problems = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        String font = setup.brand().font();
        if (!font.isEmpty() && Typeface.families().stream().noneMatch(font::equalsIgnoreCase)) {
            warnings.add("The font \"" + font
                    + "\" is not installed here, so PDF and PNG files are set in Liberation Sans.");
        }
        Optional<Document.Logo> logo = logo(setup, warnings);
        List<Document.Leaf> pages = new ArrayList<>();
        double top = 0;
        for (int page = 0; page < Math.max(1, setup.pages().size()); page++) {
            List<Document.Block> blocks = new ArrayList<>();
            for (Card card : drawer.board().cardsOn(page)) {
                Drawn drawn = drawer.draw(card, setup::coloured);
                drawn.fault().map(Drawn.Broken::message).ifPresent(problems::add);
                warnings.addAll(drawn.warnings());
                blocks.add(block(card, drawn, font));
            }
            pages.add(Sheet.page(
                    setup.pages().isEmpty() ? "" : setup.pages().get(page),
                    top,
                    blocks,
                    !setup.pages().isEmpty(),
                    logo));
            top += pages.get(page).picture().height();
        }
        return new BoardReport(
                report(title, scale, new Document(pages, Optional.empty(), font, logo, setup.exports())),
                problems,
                warnings.stream().distinct().toList());
    }

    private static Optional<Document.Logo> logo(Setup setup, List<String> warnings) {
        try {
            return setup.brand().logo().map(Logos::read);
        } catch (DataException e) {
            warnings.add(e.getMessage() + " The pages have no logo.");
            return Optional.empty();
        }
    }

    static Document.Block block(Card card, Drawn drawn, String font) {
        Optional<Figure> figure = drawn instanceof Drawn.Shown shown ? Optional.of(shown.figure()) : Optional.empty();
        Document.Kind kind = drawn instanceof Drawn.Broken ? Document.Kind.NOTE : card.kind();
        String text = drawn instanceof Drawn.Written written
                ? written.text()
                : drawn.fault()
                        .map(fault -> "A chart is missing here. " + fault.message())
                        .orElse("");
        Scene scene = figure.map(Figure::scene)
                .orElseGet(() -> WordCard.of(kind, text, card.width(), card.height(), Theme.LIGHT)
                        .inFont(font));
        return new Document.Block(
                new Bounds(card.x(), card.y(), scene.width() * scene.zoom(), scene.height() * scene.zoom()),
                kind,
                text,
                scene,
                figure);
    }

    private static Report report(String title, double scale, Document document) {
        List<Figure> figures = new ArrayList<>();
        Map<Integer, List<String>> remarks = new HashMap<>();
        document.pages().stream()
                .flatMap(page -> page.blocks().stream())
                .forEach(block -> block.figure()
                        .ifPresentOrElse(
                                figures::add,
                                () -> remarks.computeIfAbsent(figures.size(), at -> new ArrayList<>())
                                        .add(block.text())));
        Map<Source, Table> used = new LinkedHashMap<>();
        figures.forEach(figure -> used.putIfAbsent(
                figure.chart().source().source(), figure.chart().source()));
        return new Report(
                title,
                List.copyOf(used.values()),
                used.values().stream()
                        .flatMap(table -> table.notes().stream())
                        .distinct()
                        .toList(),
                figures,
                remarks,
                scale,
                Sheet.of(title, document.pages()),
                document);
    }
}
