package org.chartwright.advice.internal;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.chartwright.core.DataException;
import org.chartwright.core.Json;
import org.chartwright.data.Brief;
import org.chartwright.data.brief.BriefFile;
import org.chartwright.data.brief.BriefReader;
import org.chartwright.data.brief.BriefWriter;

/** Finds the brief in a model's reply, which may have fences, prose or the model's thoughts around it. */
public final class ReplyReader {
    private static final List<String> CONTENT = List.of("rows", "target", "fields", "formulas", "questions");
    private static final int MOST_STARTS = 200;

    private ReplyReader() {}

    /**
     * The last brief in a text.
     *
     * @throws DataException saying what is wrong, in words that the model can act on
     */
    public static BriefFile read(String reply) {
        int thoughts = reply.lastIndexOf("</think>");
        String text = thoughts < 0 ? reply : reply.substring(thoughts);
        Optional<JsonObject> found = Optional.empty();
        String problem = "The reply has no JSON object with a brief.";
        int start = text.indexOf('{');
        for (int tries = 0; start >= 0 && tries < MOST_STARTS; tries++) {
            int end = end(text, start);
            String candidate = text.substring(start, end < 0 ? text.length() : end);
            boolean meant = CONTENT.stream().anyMatch(key -> candidate.contains('"' + key + '"'));
            try {
                if (meant) {
                    JsonObject json = Json.parse(candidate, "The reply");
                    found = CONTENT.stream().anyMatch(json::has) ? Optional.of(json) : found;
                }
            } catch (DataException e) {
                problem = end < 0 ? "The reply ends in the middle of its JSON." : String.valueOf(e.getMessage());
            }
            // The inside of a broken brief is no brief, but a stray brace may come before one.
            start = end < 0 && candidate.matches("(?s)\\{\\s*\".*") ? -1 : text.indexOf('{', end < 0 ? start + 1 : end);
        }
        if (found.isEmpty()) {
            throw new DataException(problem);
        }
        JsonObject json = found.get();
        json.addProperty("format", BriefWriter.FORMAT);
        json.remove("version");
        List<String> notes = new ArrayList<>();
        Brief brief = BriefReader.read(json, notes::add);
        if (brief.equals(Brief.NONE)) {
            throw new DataException(notes.stream().findFirst().orElse("The brief in the reply is empty."));
        }
        return new BriefFile(brief, notes);
    }

    /** Just past the brace that closes the one at the start; −1 if none does. */
    private static int end(String text, int start) {
        int depth = 0;
        boolean quoted = false;
        boolean escaped = false;
        for (int at = start; at < text.length(); at++) {
            char next = text.charAt(at);
            if (quoted) {
                quoted = escaped || next != '"';
                escaped = !escaped && next == '\\';
            } else if (next == '"') {
                quoted = true;
            } else if (next == '{' || next == '}') {
                depth += next == '{' ? 1 : -1;
                if (depth == 0) {
                    return at + 1;
                }
            }
        }
        return -1;
    }
}
