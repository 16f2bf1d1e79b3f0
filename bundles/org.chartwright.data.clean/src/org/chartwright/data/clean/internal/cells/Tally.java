package org.chartwright.data.clean.internal.cells;

/** Counts cells or rows of one kind, and keeps the first as an example. */
public final class Tally {
    /** Empty rows that count only if more of the table follows them. */
    public static final class Pending {
        private Tally rows = new Tally();

        public void add(long line) {
            rows.add(line, "", 1);
        }

        public boolean isOpen() {
            return rows.count > 0;
        }

        public void closeInto(Tally total) {
            if (isOpen()) {
                total.add(rows.line, "", rows.count);
                rows = new Tally();
            }
        }
    }

    private long count;
    private long line = Long.MAX_VALUE;
    private String example = "";

    public void add(long at, String text, long times) {
        count += times;
        if (at < line) {
            line = at;
            example = text;
        }
    }

    public void add(Cell cell) {
        add(cell.line(), cell.text(), cell.count());
    }

    public long count() {
        return count;
    }

    public String text() {
        return example;
    }

    public long line() {
        return line;
    }

    public void ifAny(Runnable action) {
        if (count > 0) {
            action.run();
        }
    }

    /** Such as: "n/a" on line 7. */
    public String example(String lineWord) {
        return Cells.quote(example) + " on " + lineWord + " " + line;
    }
}
