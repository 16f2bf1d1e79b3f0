package org.chartwright.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.chartwright.data.Formats;

/**
 * What is said of a chart: a text, the claims that its numbers and names come from, and what points them out. No code
 * reads the text back.
 */
public record Sentence(String text, List<Claim> claims, List<Annotation> annotations) {
    /** Says nothing. */
    public static final Sentence NONE = of("");

    public Sentence {
        claims = List.copyOf(claims);
        annotations = List.copyOf(annotations);
    }

    /**
     * A template with each "{}" replaced by the next part. A part that is a sentence brings its claims and annotations.
     */
    public static Sentence of(String template, Object... parts) {
        String[] fixed = template.split("\\{}", -1);
        if (fixed.length != parts.length + 1) {
            throw new IllegalArgumentException(parts.length + " parts do not fit " + template);
        }
        StringBuilder text = new StringBuilder(fixed[0]);
        List<Claim> claims = new ArrayList<>();
        List<Annotation> annotations = new ArrayList<>();
        for (int i = 0; i < parts.length; i++) {
            if (parts[i] instanceof Sentence clause) {
                claims.addAll(clause.claims);
                annotations.addAll(clause.annotations);
                text.append(clause.text);
            } else {
                text.append(parts[i]);
            }
            text.append(fixed[i + 1]);
        }
        return new Sentence(text.toString(), claims, annotations);
    }

    public Sentence claiming(Claim... more) {
        return claiming(List.of(more));
    }

    public Sentence claiming(List<? extends Claim> more) {
        return new Sentence(
                text,
                Stream.<Claim>concat(claims.stream(), more.stream()).distinct().toList(),
                annotations);
    }

    public Sentence showing(List<Annotation> more) {
        return new Sentence(
                text,
                claims,
                Stream.concat(annotations.stream(), more.stream()).distinct().toList());
    }

    /** With its first letter in upper case. */
    public Sentence capitalised() {
        return new Sentence(Formats.capitalise(text), claims, annotations);
    }
}
