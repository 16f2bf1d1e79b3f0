package org.chartwright.data.clean.internal.layout;

import java.util.List;
import java.util.regex.Pattern;
import org.chartwright.data.clean.internal.cells.Cells;

/** Finds footnotes under a table. */
public final class Footer {
    /** How many rows at the end the search looks at. */
    public static final int TAIL = 30;

    private static final Pattern MARKED = Pattern.compile(
            "(?i)((data )?sources?|notes?|footnotes?|quelle|hinweis|anmerkung(en)?)\\s*:.*|(generated|exported|downloaded|created|printed|last updated)( on| at| by| from|:).*|[*†‡©¹²³].*\\p{L}.*|#\\s.*|[-_=]{5,}|```|\\(\\d+ rows?( affected)?\\)");

    private Footer() {}

    /** The index of the first footnote among the last rows, or their number if there is none. */
    public static int find(List<Line> tail, int width) {
        int start = tail.size();
        for (int i = tail.size() - 1; i > 0; i--) {
            Line line = tail.get(i);
            String text = line.firstFilled();
            boolean sparse = line.filled() == 1 && width > 1 || line.filled() * 2 <= width;
            boolean wordsOnly = !line.hasValues() && tail.get(0).hasValues();
            boolean marked =
                    MARKED.matcher(text).matches() && (sparse || wordsOnly || line.afterGap() || text.contains(":"));
            if (!marked && (!sparse || Cells.isValue(text))) {
                break;
            }
            boolean prose = line.filled() == 1
                    && text.split(" ").length >= 5
                    && tail.get(0).firstFilled().split(" ").length < 4;
            if (marked || prose || line.afterGap() && !tail.get(i - 1).afterGap()) {
                start = i;
            }
        }
        return start < tail.size() && tail.get(start).cell(0).isEmpty() ? scatteredFrom(tail, start, width) : start;
    }

    /** Notes that are scattered over the columns start right after the last proper row. */
    private static int scatteredFrom(List<Line> tail, int start, int width) {
        int from = start;
        while (from > 1
                && tail.get(from - 1).filled() == 1
                && !tail.get(from - 1).hasValues()) {
            from--;
        }
        return tail.subList(0, from).stream().allMatch(line -> line.filled() * 2 > width) ? from : start;
    }
}
