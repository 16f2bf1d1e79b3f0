package org.chartwright.system;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xslf.usermodel.XMLSlideShow;
import org.apache.poi.xslf.usermodel.XSLFPictureShape;
import org.apache.poi.xslf.usermodel.XSLFSlide;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlException;
import org.apache.xmlbeans.XmlObject;
import org.apache.xmlbeans.XmlOptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** PowerPoint and Excel files keep to ECMA-376, and hold charts, numbers and text that can be edited. */
class OfficeTest {
    private static Product product;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws IOException {
        product = Product.unpack(folder);
    }

    private static Path export(String board, String name) {
        product.run("board", Product.ROOT.resolve(board).toString(), "-o", name).ok();
        return product.folder().resolve(name);
    }

    /** What the schemas find wrong in a file's parts, and in those of the workbooks within it. */
    private static List<String> faults(byte[] file) throws IOException, XmlException {
        List<String> faults = new ArrayList<>();
        int checked = 0;
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(file))) {
            for (ZipEntry part = zip.getNextEntry(); part != null; part = zip.getNextEntry()) {
                String name = part.getName();
                if (name.endsWith(".xlsx")) {
                    faults.addAll(faults(zip.readAllBytes()));
                } else if (name.matches("(ppt|xl)/.*\\.xml")) {
                    XmlObject xml = org.openxmlformats.schemas.drawingml.x2006.chart.ChartSpaceDocument.type
                            .getTypeSystem()
                            .parse(new ByteArrayInputStream(zip.readAllBytes()), null, null);
                    List<XmlError> errors = new ArrayList<>();
                    xml.validate(new XmlOptions().setErrorListener(errors));
                    errors.forEach(error -> faults.add(name + ": " + error.getMessage()));
                    assertTrue(xml.schemaType().isDocumentType(), name + " has no schema");
                    checked++;
                }
            }
        }
        assertTrue(checked > 2);
        return faults;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "examples/review/review.cwboard",
                "tests/org.chartwright.tests/files/boards/release-1.cwboard",
                "tests/org.chartwright.tests/files/boards/release-2.cwboard"
            })
    void everyPartKeepsToItsSchema(String board) throws IOException, XmlException {
        assertEquals(List.of(), faults(Files.readAllBytes(export(board, "b.pptx"))));
        assertEquals(List.of(), faults(Files.readAllBytes(export(board, "b.xlsx"))));
    }

    @Test
    void aControlCharacterInATitleDoesNotSpoilTheFile() throws IOException, XmlException {
        for (String name : List.of("odd.pptx", "odd.xlsx")) {
            product.run(
                            "render",
                            Product.PENGUINS,
                            "--idiom",
                            "bar",
                            "--field",
                            "Island",
                            "--set",
                            "title=Birds\u000Bby\uFFFFisland",
                            "-o",
                            name)
                    .ok();
            assertEquals(List.of(), faults(Files.readAllBytes(product.folder().resolve(name))));
        }
    }

    @Test
    void commonChartsAreNativeAndTheRestArePictures() throws IOException {
        Path file = export("tests/org.chartwright.tests/files/boards/release-1.cwboard", "kinds.pptx");
        try (XMLSlideShow show = Slides.open(file)) {
            assertEquals(
                    Set.of("barChart", "lineChart", "areaChart", "pieChart", "scatterChart"),
                    show.getSlides().stream()
                            .flatMap(slide -> Slides.charts(slide).stream())
                            .flatMap(chart -> Pattern.compile("<(?:\\w+:)?(\\w+Chart)[ >]")
                                    .matcher(chart.getCTChart().xmlText())
                                    .results())
                            .map(match -> match.group(1))
                            .collect(Collectors.toSet()));
            List<XSLFPictureShape> pictures = show.getSlides().stream()
                    .flatMap(slide -> Slides.shapes(slide, XSLFPictureShape.class).stream())
                    .toList();
            assertEquals(
                    Set.of("image/png image/svg+xml"),
                    pictures.stream()
                            .map(picture -> picture.getPictureData().getContentType() + " "
                                    + picture.getSvgImage().getContentType())
                            .collect(Collectors.toSet()));
            assertTrue(show.getSlides().stream()
                    .noneMatch(slide -> slide.getTitle().isBlank()));
        }
    }

    @Test
    void aTemplateGivesItsDesignAndNotItsSlides() throws IOException, XmlException {
        Path template = product.folder().resolve("house.pptx");
        try (XMLSlideShow house = new XMLSlideShow();
                java.io.OutputStream out = Files.newOutputStream(template)) {
            house.setPageSize(new java.awt.Dimension(800, 600));
            house.getSlideMasters().get(0).createTextBox().setText("House rules");
            house.createSlide().createTextBox().setText("Last year's secret");
            house.write(out);
        }
        byte[] before = Files.readAllBytes(template);
        String review = Product.ROOT.resolve("examples/review/review.cwboard").toString();
        product.run("board", review, "--template", "house.pptx", "-o", "own.pptx")
                .ok();
        try (XMLSlideShow show = Slides.open(product.folder().resolve("own.pptx"))) {
            assertEquals(
                    List.of("Sales review, Oct 2025", "Where it came from"),
                    show.getSlides().stream().map(XSLFSlide::getTitle).toList());
            assertEquals(800, show.getPageSize().width);
            assertTrue(show.getSlides()
                    .get(0)
                    .getSlideMaster()
                    .getXmlObject()
                    .xmlText()
                    .contains("House rules"));
        }
        assertEquals(List.of(), faults(Files.readAllBytes(product.folder().resolve("own.pptx"))));
        assertNotEquals(
                0,
                product.run("board", review, "--template", "house.pptx", "-o", "house.pptx")
                        .code());
        assertArrayEquals(before, Files.readAllBytes(template));
        Files.writeString(product.folder().resolve("text.potx"), "no zip");
        product.run("board", review, "--template", "text.potx", "-o", "own.pptx")
                .refuses(1, "text.potx");
    }

    @Test
    void aWorkbookHasTypedCellsAndTextStaysText() throws IOException {
        Files.writeString(
                product.folder().resolve("t.csv"), "Day,Name,Sales\n2024-03-01,=1+1,10.5\n2024-03-02,_x0041_,200\n");
        product.run(
                        "render",
                        "t.csv",
                        "--idiom",
                        "grouped-bar",
                        "--field",
                        "Day",
                        "--field",
                        "Name",
                        "--field",
                        "Sales",
                        "-o",
                        "t.xlsx")
                .ok();
        try (XSSFWorkbook book = new XSSFWorkbook(
                new ByteArrayInputStream(Files.readAllBytes(product.folder().resolve("t.xlsx"))))) {
            XSSFSheet sheet = book.getSheetAt(0);
            assertEquals(
                    Set.of(
                            List.of(LocalDate.of(2024, 3, 1), CellType.STRING, "=1+1", 10.5),
                            List.of(LocalDate.of(2024, 3, 2), CellType.STRING, "_x0041_", 200.0)),
                    IntStream.rangeClosed(1, sheet.getLastRowNum())
                            .mapToObj(sheet::getRow)
                            .map(row -> List.of(
                                    row.getCell(0).getLocalDateTimeCellValue().toLocalDate(),
                                    row.getCell(1).getCellType(),
                                    row.getCell(1).getStringCellValue(),
                                    row.getCell(2).getNumericCellValue()))
                            .collect(Collectors.toSet()));
        }
    }
}
