package org.chartwright.detectors.wording;

import java.util.regex.Pattern;

/** The subject of a sentence, with which its verbs agree. */
record Noun(String text, boolean plural) {
    private static final Pattern PLURAL = Pattern.compile(
            "(?!.* (of|per|that|with) |.*(change|growth) in )(.*\\p{Ll}{2}([^suia\\W]|ea)s|(.* )?((wo)?men|people|children))");

    /** A column's name as a phrase, whose ending shows its number. */
    static Noun of(String name) {
        return new Noun(name, PLURAL.matcher(name).matches());
    }

    /** With more words after it, which do not change its number. */
    Noun and(String more) {
        return new Noun(text + more, plural);
    }

    String is() {
        return plural ? "are" : "is";
    }

    String has() {
        return plural ? "have" : "has";
    }

    /** A regular verb in the present. */
    String does(String verb) {
        return plural ? verb : verb + "s";
    }

    @Override
    public String toString() {
        return text;
    }
}
