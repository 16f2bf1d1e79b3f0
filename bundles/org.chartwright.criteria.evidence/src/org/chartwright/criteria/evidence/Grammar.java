package org.chartwright.criteria.evidence;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chartwright.data.Formats;

/** Makes verbs agree with the names of fields. */
final class Grammar {
    private static final Pattern PLURAL = Pattern.compile("(?!.* (of|per) ).*\\p{Ll}{2}[^sui\\W]s");
    private static final Pattern VERB = Pattern.compile("(is|rises|falls|tends|follows|runs|ranges|has|does)\\b");

    private Grammar() {}

    /**
     * A sentence of a subject and what is said of it, written for a singular: "Sales" and "is low" give "Sales are
     * low."
     */
    static String says(String subject, String predicate) {
        Matcher verb = VERB.matcher(predicate);
        boolean plural = PLURAL.matcher(subject.replaceFirst(", among.*| per (day|week|month|quarter|year|hour)$", ""))
                        .matches()
                && verb.lookingAt();
        String agreed = !plural
                ? predicate
                : verb.replaceFirst(found -> switch (found.group()) {
                            case "is" -> "are";
                            case "has" -> "have";
                            case "does" -> "do";
                            default -> found.group().substring(0, found.group().length() - 1);
                        })
                        .replace("but falls for", "but fall for");
        return Formats.capitalise(subject) + " " + agreed + ".";
    }
}
