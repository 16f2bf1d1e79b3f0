package org.chartwright.data.clean.internal;

/** Counts cells or rows of one kind, and keeps the first as an example. */
final class Tally {
    /** Empty rows that count only if more of the table follows them. */
    static final class Pending {
        private Tally rows = new Tally();

        void add(long line) {
            rows.add(line, "", 1);
        }

        boolean isOpen() {
            return rows.count > 0;
        }

        void closeInto(Tally total) {
            if (isOpen()) {
                total.add(rows.line, "", rows.count);
                rows = new Tally();
            }
        }
    }

    private long count;
    private long line = Long.MAX_VALUE;
    private String example = "";

    void add(long at, String text, long times) {
        count += times;
        if (at < line) {
            line = at;
            example = text;
        }
    }

    void add(Cell cell) {
        add(cell.line(), cell.text(), cell.count());
    }

    long count() {
        return count;
    }

    String text() {
        return example;
    }

    long line() {
        return line;
    }

    void ifAny(Runnable action) {
        if (count > 0) {
            action.run();
        }
    }

    /** Such as: "n/a" on line 7. */
    String example(String lineWord) {
        return Cells.quote(example) + " on " + lineWord + " " + line;
    }
}
