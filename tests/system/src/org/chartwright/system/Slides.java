package org.chartwright.system;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.xslf.usermodel.XMLSlideShow;
import org.apache.poi.xslf.usermodel.XSLFChart;
import org.apache.poi.xslf.usermodel.XSLFGraphicFrame;
import org.apache.poi.xslf.usermodel.XSLFShape;
import org.apache.poi.xslf.usermodel.XSLFSlide;
import org.apache.poi.xslf.usermodel.XSLFTextShape;
import org.apache.poi.xssf.usermodel.XSSFSheet;

/** Reads a presentation back. */
final class Slides {
    private Slides() {}

    static XMLSlideShow open(Path file) throws IOException {
        return new XMLSlideShow(new ByteArrayInputStream(Files.readAllBytes(file)));
    }

    static <T extends XSLFShape> List<T> shapes(XSLFSlide slide, Class<T> type) {
        return slide.getShapes().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    static String text(XSLFSlide slide) {
        return shapes(slide, XSLFTextShape.class).stream()
                .map(XSLFTextShape::getText)
                .collect(Collectors.joining("\n"));
    }

    static List<XSLFChart> charts(XSLFSlide slide) {
        return shapes(slide, XSLFGraphicFrame.class).stream()
                .filter(XSLFGraphicFrame::hasChart)
                .map(XSLFGraphicFrame::getChart)
                .toList();
    }

    /**
     * The first series in the workbook that Edit Data opens, by its categories as they are shown there. It must be what
     * the chart has cached.
     */
    static Map<String, Double> series(XSLFChart chart)
            throws IOException, org.apache.poi.openxml4j.exceptions.InvalidFormatException {
        Map<String, Double> values = new LinkedHashMap<>();
        XSSFSheet sheet = chart.getWorkbook().getSheetAt(0);
        IntStream.rangeClosed(1, sheet.getLastRowNum())
                .mapToObj(sheet::getRow)
                .forEach(row -> values.put(
                        new org.apache.poi.ss.usermodel.DataFormatter().formatCellValue(row.getCell(0)),
                        row.getCell(1).getNumericCellValue()));
        assertEquals(
                List.copyOf(values.values()),
                Stream.of(
                                chart.getCTChart()
                                        .selectPath(
                                                "declare namespace c='http://schemas.openxmlformats.org/drawingml/2006/chart' .//c:ser/c:val//c:v"))
                        .map(value -> Double.valueOf(((org.apache.xmlbeans.SimpleValue) value).getStringValue()))
                        .toList());
        return values;
    }
}
