package org.chartwright.ui.support;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chartwright.core.ContributionException;
import org.chartwright.core.DataException;
import org.chartwright.core.Log;
import org.chartwright.core.UsageException;
import org.chartwright.data.Formats;
import org.eclipse.core.runtime.OperationCanceledException;

/** Puts messages that were written for the command line into the words of the workbench. */
public final class Messages {
    /** A flag, and the value that may follow it. */
    private static final Pattern FLAG = Pattern.compile(
            "(?<![^ ])--([a-z][a-z-]+)(?: (?!(?:to|if|for|or|and|takes|does|needs)\\b)(\"[^\"]*\"|'[^']*'|[\\w:]+))?");

    private static final Map<String, String> PLACES = Map.of(
            "type",
            "“Type” in a field's menu",
            "where",
            "a filter",
            "field",
            "the ticks in Fields",
            "target",
            "“About” in Fields",
            "join",
            "“Add Link” above the tables",
            "key",
            "the command line's --key",
            "brief",
            "File > Clear Brief");

    /** Where an importer's option is set. */
    public static final String IMPORT_OPTIONS = " in Import Options";

    private Messages() {}

    public static String plain(String message) {
        return FLAG.matcher(message)
                .replaceAll(flag -> Matcher.quoteReplacement(PLACES.getOrDefault(
                        flag.group(1),
                        "“" + Formats.capitalise(flag.group(1).replace('-', ' '))
                                + (flag.group(2) == null || flag.group(2).matches("NAME|\".*")
                                        ? ""
                                        : ": " + flag.group(2))
                                + "”" + IMPORT_OPTIONS)));
    }

    /** The message for a failure. One that we did not foresee also goes to the log. */
    public static String of(RuntimeException failure) {
        if (failure instanceof DataException
                || failure instanceof UsageException
                || failure instanceof ContributionException) {
            return plain(String.valueOf(failure.getMessage()));
        }
        return failure instanceof OperationCanceledException
                ? "Cancelled."
                : "Something unexpected went wrong" + Log.failure("org.chartwright.ui", "Unexpected failure", failure)
                        + ".";
    }

    /** An id such as "running-total" as a label. */
    public static String label(String id) {
        return Formats.capitalise(id.replace('-', ' '));
    }
}
