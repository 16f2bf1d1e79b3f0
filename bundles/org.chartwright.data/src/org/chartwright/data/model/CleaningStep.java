package org.chartwright.data.model;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.core.Ids;
import org.chartwright.data.Importers;
import org.chartwright.data.Source;
import org.chartwright.data.Table;
import org.chartwright.data.internal.ProfiledTable;

/** What cleaning may do to a file. The option {@link #UNDO} turns any of them off. */
public enum CleaningStep {
    TITLES("Skipped the titles and notes above the header"),
    SECOND_HEADER("Took further rows under the header for a part of it"),
    NO_HEADER("Took the first row for data, and numbered the columns"),
    PACKED_KEYS("Split a first column that holds several keys"),
    REPEATED_HEADERS("Skipped repeats of the header"),
    SECTIONS("Turned the headings between rows into a field"),
    FOOTNOTES("Skipped the notes below the table"),
    REPEATED_COLUMNS("Joined columns of one name into one list"),
    MIXED_PERIODS("Left out the years and quarters that stand among finer periods"),
    WEEK_CODES("Read codes such as 202023 as ISO weeks"),
    BOUNDS("Gave a number to cells such as <1 and 250,000+"),
    SUFFIXES("Read numbers with letters for thousands, for credit and debit, or for flags"),
    DAY_NUMBERS("Read counts of days or seconds as times"),
    MISSING_WORDS("Counted words such as n/a as missing"),
    SPELLINGS("Merged spellings of one category"),
    TOTALS("Left out rows that add up others"),
    PLACEHOLDERS("Counted -999 and dates far from all others as missing"),
    FILL_DOWN("Gave empty cells of the first column the label above"),
    FIRST_LINES("Gave all lines of an order what only its first one says"),
    BALANCES("Kept a running balance only where it closes a day"),
    TIME_PARTS("Put a time together from several columns, or from decimal years"),
    FILE_ORDER("Kept months or weekdays in the file's order");

    /** The option of a source that lists the steps not to take. Every importer takes it. */
    public static final String UNDO = "undo";

    public static final Importers.Setting SETTING = new Importers.Setting(
            UNDO, "Steps of cleaning not to take, as \"describe\" lists them, or all. Repeats", List.of());

    /** A step that was taken, with the note that says where. */
    public record Taken(CleaningStep step, String note) {}

    private final String summary;

    CleaningStep(String summary) {
        this.summary = summary;
    }

    /** What it recognises and changes. */
    public String summary() {
        return summary;
    }

    /** How a note tells the way back. */
    public String advice() {
        return "Use --" + UNDO + " " + Ids.of(this) + " if that is wrong.";
    }

    /** @throws UsageException if the option names an unknown one */
    public static Set<CleaningStep> undone(Source source) {
        return source.option(UNDO).stream()
                .flatMap(list -> Stream.of(list.strip().split("[,\\s]+")))
                .filter(id -> !id.isEmpty())
                .flatMap(id -> id.equals("all")
                        ? Stream.of(values())
                        : Stream.of(Ids.parse(CleaningStep.class, "step of cleaning", id)))
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(CleaningStep.class)));
    }

    /** A source that takes all steps but these. */
    public static Source without(Source source, Set<CleaningStep> steps) {
        return source.withOption(UNDO, steps.stream().sorted().map(Ids::of).collect(Collectors.joining(",")));
    }

    public static List<Taken> takenOn(Table table) {
        return table instanceof ProfiledTable rows ? rows.imported().cleaning() : List.of();
    }
}
