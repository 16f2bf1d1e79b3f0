package org.chartwright.importer.excel;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.chartwright.core.DataException;
import org.chartwright.data.Source;
import org.chartwright.data.clean.Rows;

/** An .xlsx workbook, transitional or strict, as ECMA-376 part 1 lays it out. Sheets are streamed. */
final class XmlWorkbook implements Workbook {
    /** How a character that XML cannot hold is written, 22.9.2.19. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private static final Pattern RANGE = Pattern.compile("([A-Z]+)(\\d{1,7}):([A-Z]+)(\\d{1,7})");

    private final Source source;
    private final Parts parts;
    private final List<Tab> tabs = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final Styles styles = new Styles();

    XmlWorkbook(Source source, Parts parts) throws IOException {
        this.source = source;
        this.parts = parts;
        String main = find(parts.links(""), "officeDocument", "xl/workbook.xml");
        if (main.endsWith(".bin")) {
            throw new DataException(
                    source.name() + " is a binary .xlsb workbook, which is not read. Save it as .xlsx.");
        }
        if (!parts.has(main) || !main.matches("(?i).*(xl/|workbook).*")) {
            throw new DataException(
                    source.name() + " is a zip archive, but no .xlsx workbook. Save it as .xlsx or CSV.");
        }
        List<Parts.Link> links = parts.links(main);
        readTabs(main, links);
        readStyles(find(links, "styles", "xl/styles.xml"));
        parts.keep(
                find(links, "sharedStrings", "xl/sharedStrings.xml"),
                element -> !element.getLocalName().equals("si") || strings.add(richText(element)));
    }

    private static String find(List<Parts.Link> links, String kind, String usual) {
        return links.stream()
                .filter(link -> link.kind().equals(kind))
                .map(Parts.Link::part)
                .findFirst()
                .orElse(usual);
    }

    private void readTabs(String main, List<Parts.Link> links) throws IOException {
        Map<String, String> worksheets = new HashMap<>();
        links.stream()
                .filter(link -> link.kind().equals("worksheet"))
                .forEach(link -> worksheets.put(link.id(), link.part()));
        parts.keep(main, element -> {
            String part = worksheets.get(Parts.attribute(element, "id"));
            if (element.getLocalName().equals("workbookPr")
                    && Parts.attribute(element, "date1904").matches("1|true")) {
                styles.countFrom1904(true);
            } else if (element.getLocalName().equals("sheet") && part != null) {
                tabs.add(new Tab(
                        unescape(Parts.attribute(element, "name")),
                        Parts.attribute(element, "state").matches("hidden|veryHidden"),
                        part));
            }
            return true;
        });
    }

    /** Named styles and conditional formats use the same elements, in lists of their own. */
    private void readStyles(String part) throws IOException {
        parts.keep(part, list -> {
            String name = list.getLocalName();
            if (name.equals("numFmts") || name.equals("cellXfs")) {
                while (nextInside(list, name)) {
                    String id = Parts.attribute(list, "numFmtId");
                    if (list.getLocalName().equals("numFmt")) {
                        styles.addFormat(Integer.parseInt(id), Parts.attribute(list, "formatCode"));
                    } else if (list.getLocalName().equals("xf")) {
                        styles.addStyle(id.isEmpty() ? 0 : Integer.parseInt(id));
                    }
                }
            }
            return true;
        });
    }

    /** Moves to the start of the next element inside the named one, or else to that one's end. */
    private static boolean nextInside(XMLStreamReader xml, String name) throws XMLStreamException {
        while (xml.next() != XMLStreamConstants.START_ELEMENT) {
            if (xml.isEndElement() && xml.getLocalName().equals(name)) {
                return false;
            }
        }
        return true;
    }

    /** The runs of a string joined, without the reading aids of Japanese text. */
    private String richText(XMLStreamReader xml) throws XMLStreamException {
        String name = xml.getLocalName();
        StringBuilder text = new StringBuilder();
        while (nextInside(xml, name)) {
            if (xml.getLocalName().equals("rPh")) {
                while (nextInside(xml, "rPh")) {
                    xml.getElementText();
                }
            } else if (xml.getLocalName().equals("t")
                    && text.append(xml.getElementText()).length() > Rows.MAX_CELL) {
                throw ExcelImporter.cellTooLong(source);
            }
        }
        return unescape(text.toString());
    }

    private static String unescape(String text) {
        return !text.contains("_x")
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(code.group(1), 16))));
    }

    @Override
    public List<Tab> tabs() {
        return tabs;
    }

    @Override
    public List<ListRange> lists(Tab tab) throws IOException {
        List<ListRange> lists = new ArrayList<>();
        for (Parts.Link link : parts.links(tab.place())) {
            List<String> columns = new ArrayList<>();
            if (link.kind().equals("table")) {
                parts.keep(link.part(), element -> {
                    Matcher range = RANGE.matcher(Parts.attribute(element, "ref"));
                    if (element.getLocalName().equals("table") && range.matches()) {
                        lists.add(new ListRange(
                                unescape(Parts.attribute(element, "displayName")),
                                Integer.parseInt(range.group(2)),
                                Integer.parseInt(range.group(4))
                                        - Integer.parseInt("0" + Parts.attribute(element, "totalsRowCount")),
                                Integer.parseInt(range.group(4)),
                                SheetRow.column(range.group(1)),
                                SheetRow.column(range.group(3)),
                                !Parts.attribute(element, "headerRowCount").equals("0"),
                                columns));
                    }
                    return !element.getLocalName().equals("tableColumn")
                            || columns.add(unescape(Parts.attribute(element, "name")));
                });
            }
        }
        return lists;
    }

    /** Merged ranges follow the rows, so they take a pass of their own. */
    @Override
    public Merges merges(Tab tab, Hidden hidden) throws IOException {
        Merges merges = new Merges();
        parts.stream(tab.place(), element -> {
            if (element.getLocalName().equals("row")
                    && isHidden(element)
                    && Parts.attribute(element, "r").matches("\\d{1,7}")) {
                hidden.rows.set(Integer.parseInt(Parts.attribute(element, "r")));
            } else if (element.getLocalName().equals("col") && isHidden(element)) {
                int last = Math.max(0, Math.min(SheetRow.COLUMNS, Integer.parseInt(Parts.attribute(element, "max"))));
                hidden.columns.set(
                        Math.max(0, Math.min(last, Integer.parseInt(Parts.attribute(element, "min")) - 1)), last);
            }
            if (element.getLocalName().equals("mergeCell")) {
                Matcher range = RANGE.matcher(Parts.attribute(element, "ref"));
                if (range.matches()) {
                    merges.add(
                            Integer.parseInt(range.group(2)),
                            Integer.parseInt(range.group(4)),
                            SheetRow.column(range.group(1)),
                            SheetRow.column(range.group(3)));
                }
            }
            return true;
        });
        return merges;
    }

    private static boolean isHidden(XMLStreamReader element) {
        return Set.of("1", "true").contains(Parts.attribute(element, "hidden"));
    }

    @Override
    public void read(Tab tab, Predicate<SheetRow> visitor) throws IOException {
        AtomicInteger last = new AtomicInteger();
        parts.stream(tab.place(), xml -> {
            if (!xml.getLocalName().equals("row")) {
                return true;
            }
            // A row or a cell without a reference follows the one before.
            String number = Parts.attribute(xml, "r");
            last.set(number.isEmpty() ? last.get() + 1 : Integer.parseInt(number));
            SheetRow row = new SheetRow(last.get());
            int column = -1;
            while (nextInside(xml, "row")) {
                if (xml.getLocalName().equals("c")) {
                    String reference = Parts.attribute(xml, "r");
                    column = reference.isEmpty() ? column + 1 : SheetRow.column(reference);
                    readCell(xml, row, column);
                }
            }
            return row.cells.isEmpty() && row.unsaved.isEmpty() || visitor.test(row);
        });
    }

    /** Formulas are never looked into: only their saved results count. */
    private void readCell(XMLStreamReader xml, SheetRow row, int column) throws XMLStreamException, Damage {
        String type = Parts.attribute(xml, "t");
        String style = Parts.attribute(xml, "s");
        boolean formula = false;
        boolean saved = false;
        String value = "";
        while (nextInside(xml, "c")) {
            formula |= xml.getLocalName().equals("f");
            if (xml.getLocalName().equals("v")) {
                value = unescape(xml.getElementText()).strip();
                saved = !value.isEmpty() || type.equals("str");
            } else if (xml.getLocalName().equals("is")) {
                value = richText(xml);
                saved = true;
            }
        }
        row.unsaved.set(column, formula && !saved);
        if (value.isEmpty()) {
            return;
        }
        switch (type) {
            case "s" -> row.set(column, shared(Integer.parseInt(value)), false);
            case "b" -> row.set(column, String.valueOf(value.matches("1|true")), false);
            case "d" -> row.set(column, value.replaceFirst("^(1899-12-3[01])?T", ""), true);
            case "", "n" -> number(row, column, style.isEmpty() ? 0 : Integer.parseInt(style), value);
            default -> row.set(column, value, false);
        }
    }

    /** Some programs write text, or INF, without saying so. */
    private void number(SheetRow row, int column, int style, String value) {
        try {
            styles.put(row, column, style, Double.parseDouble(value));
        } catch (NumberFormatException e) {
            row.set(column, value, false);
        }
    }

    private String shared(int index) throws Damage {
        if (index < 0 || index >= strings.size()) {
            throw new Damage();
        }
        return strings.get(index);
    }

    @Override
    public void close() throws IOException {
        parts.close();
    }
}
