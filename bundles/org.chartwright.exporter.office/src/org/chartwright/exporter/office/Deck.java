package org.chartwright.exporter.office;

import java.awt.geom.Rectangle2D;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.poi.ooxml.POIXMLException;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.sl.usermodel.Placeholder;
import org.apache.poi.xslf.usermodel.SlideLayout;
import org.apache.poi.xslf.usermodel.XMLSlideShow;
import org.apache.poi.xslf.usermodel.XSLFBackground;
import org.apache.poi.xslf.usermodel.XSLFRelation;
import org.apache.poi.xslf.usermodel.XSLFShape;
import org.apache.poi.xslf.usermodel.XSLFSheet;
import org.apache.poi.xslf.usermodel.XSLFSimpleShape;
import org.apache.poi.xslf.usermodel.XSLFSlide;
import org.apache.poi.xslf.usermodel.XSLFSlideLayout;
import org.apache.poi.xslf.usermodel.XSLFSlideMaster;
import org.chartwright.core.DataException;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Rgb;
import org.chartwright.scene.Theme;

/** A presentation without slides: a plain wide one, or the user's own. */
final class Deck implements Closeable {
    private static final int WIDTH = 960;
    private static final int HEIGHT = 540;
    private static final long MOST_BYTES = 100_000_000;
    private static final Bounds TITLE = new Bounds(30, 20, WIDTH - 60, 50);
    private static final double MARGIN = 0.03;
    private static final double HEAD = 0.25;
    private static final Set<Placeholder> TITLES = EnumSet.of(Placeholder.TITLE, Placeholder.CENTERED_TITLE);
    private static final Set<Placeholder> FOOTERS =
            EnumSet.of(Placeholder.DATETIME, Placeholder.FOOTER, Placeholder.SLIDE_NUMBER);

    private final XMLSlideShow show;
    private final XSLFSlideLayout layout;
    private final boolean own;

    private Deck(XMLSlideShow show, boolean own) {
        this.show = show;
        this.own = own;
        // A title at the top, alone or else with as little beside it as there is.
        layout = show.getSlideMasters().stream()
                .flatMap(master -> Stream.of(master.getSlideLayouts()))
                .min(Comparator.<XSLFSlideLayout, Boolean>comparing(each ->
                                placeholders(each).noneMatch(shape -> shape.getPlaceholder() == Placeholder.TITLE))
                        .thenComparing(each -> placeholders(each)
                                .filter(shape -> shape.getPlaceholder() == Placeholder.TITLE)
                                .map(XSLFShape::getAnchor)
                                .filter(Objects::nonNull)
                                .anyMatch(box -> box.getCenterY() > HEAD * show.getPageSize().height))
                        .thenComparing(each -> placeholders(each)
                                .filter(shape -> !FOOTERS.contains(shape.getPlaceholder()))
                                .count())
                        .thenComparing(each -> each.getType() != SlideLayout.TITLE_ONLY)
                        .thenComparing(XSLFSlideLayout::getName, Comparator.nullsLast(Comparator.naturalOrder())))
                .orElseThrow(() -> new DataException("The template has no slide layout."));
    }

    private static Stream<XSLFShape> placeholders(XSLFSheet sheet) {
        return sheet.getShapes().stream().filter(shape -> shape.getPlaceholder() != null);
    }

    static Deck plain() {
        XMLSlideShow show = new XMLSlideShow();
        double stretch = (double) WIDTH / show.getPageSize().width;
        show.setPageSize(new java.awt.Dimension(WIDTH, HEIGHT));

        XSLFSlideMaster master = show.getSlideMasters().get(0);
        // What POI starts from is laid out for a narrower slide.
        Map<XSLFSimpleShape, Rectangle2D> places = new LinkedHashMap<>();
        Stream.concat(Stream.of(master), Stream.of(master.getSlideLayouts()))
                .flatMap(Deck::placeholders)
                .forEach(shape -> places.put((XSLFSimpleShape) shape, shape.getAnchor()));
        places.forEach((shape, box) -> shape.setAnchor(
                new Rectangle2D.Double(stretch * box.getX(), box.getY(), stretch * box.getWidth(), box.getHeight())));
        return new Deck(show, false);
    }

    /** With a template's masters and layouts, and none of its slides. The file is only read. */
    static Deck of(Path template) {
        try {
            if (Files.size(template) > MOST_BYTES) {
                throw new DataException("The template " + template + " is larger than 100 MB, which is the limit.");
            }
            return emptied(Files.readAllBytes(template), template);
        } catch (IOException e) {
            throw DataException.of("read the template", template, e);
        }
    }

    private static Deck emptied(byte[] bytes, Path template) {
        try {
            OPCPackage file = OPCPackage.open(new ByteArrayInputStream(bytes));
            file.replaceContentType(
                    XSLFRelation.PRESENTATIONML_TEMPLATE.getContentType(), XSLFRelation.MAIN.getContentType());
            if (file.getPartsByContentType(XSLFRelation.MAIN.getContentType()).isEmpty()) {
                throw new InvalidFormatException("no presentation without macros");
            }
            XMLSlideShow show = new XMLSlideShow(file);
            while (!show.getSlides().isEmpty()) {
                show.removeSlide(0);
            }
            // Its sections and custom shows list the slides that are gone.
            if (show.getCTPresentation().isSetExtLst()) {
                show.getCTPresentation().unsetExtLst();
            }
            if (show.getCTPresentation().isSetCustShowLst()) {
                show.getCTPresentation().unsetCustShowLst();
            }
            return new Deck(show, true);
        } catch (IOException
                | InvalidFormatException
                | IllegalArgumentException
                | IllegalStateException
                | POIXMLException
                | org.apache.poi.openxml4j.exceptions.OpenXML4JRuntimeException e) {
            throw new DataException(
                    template
                            + " cannot be read as a PowerPoint template. Save it as .potx or .pptx, without a password.",
                    e);
        }
    }

    XMLSlideShow show() {
        return show;
    }

    /** Whether its design is the user's, whose fonts, colours and title then stay as they are. */
    boolean isOwn() {
        return own;
    }

    /** Whether its slides have a plain dark background. */
    boolean isDark() {
        return own
                && Optional.ofNullable(layout.getBackground())
                        .or(() -> Optional.ofNullable(layout.getSlideMaster().getBackground()))
                        .map(XSLFBackground::getFillColor)
                        .map(colour -> new Rgb(colour.getRGB() & 0xFFFFFF))
                        .filter(colour -> colour.contrast(Theme.DARK.ink()) > colour.contrast(Theme.LIGHT.ink()))
                        .isPresent();
    }

    Bounds whole() {
        return new Bounds(0, 0, show.getPageSize().width, show.getPageSize().height);
    }

    /** Where the title stands. */
    Bounds title() {
        return placeholders(layout)
                .filter(shape -> own && TITLES.contains(shape.getPlaceholder()))
                .map(XSLFShape::getAnchor)
                .filter(Objects::nonNull)
                .findFirst()
                .map(box -> new Bounds(box.getX(), box.getY(), box.getWidth(), box.getHeight()))
                .orElse(new Bounds(TITLE.x(), TITLE.y(), whole().width() - 2 * TITLE.x(), TITLE.height()));
    }

    /** The room between the title and the footers. */
    Bounds body() {
        Bounds whole = whole();
        double top = title().centreY() < whole.centreY() ? title().bottom() : MARGIN * whole.height();
        double bottom = placeholders(layout)
                .filter(shape -> own && FOOTERS.contains(shape.getPlaceholder()))
                .map(XSLFShape::getAnchor)
                .filter(Objects::nonNull)
                .mapToDouble(Rectangle2D::getY)
                .filter(y -> y > 0.8 * whole.height())
                .min()
                .orElse((1 - MARGIN) * whole.height());
        double side = Math.min(title().x(), 3 * MARGIN * whole.width());
        return Bounds.between(side, top, whole.right() - side, bottom);
    }

    /** A slide with nothing but its title's placeholder, if it is to have a title. */
    XSLFSlide slide(boolean titled) {
        XSLFSlide slide = show.createSlide(layout);
        placeholders(slide)
                .filter(shape -> !titled || !TITLES.contains(shape.getPlaceholder()))
                .toList()
                .forEach(slide::removeShape);
        return slide;
    }

    @Override
    public void close() throws IOException {
        show.close();
    }
}
