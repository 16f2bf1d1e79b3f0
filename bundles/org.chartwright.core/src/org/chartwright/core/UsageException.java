package org.chartwright.core;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The request is wrong, whatever the data. The message is one line for the user: cause, then way out. */
public class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int LISTED = 20;

    public UsageException(String message) {
        super(message);
    }

    /** Names what is unknown, and suggests the nearest known name or else lists them. */
    public static UsageException unknown(String what, String name, Collection<String> known) {
        String start = "Unknown " + what + " \"" + name + "\". ";
        if (known.isEmpty()) {
            return new UsageException(start + "There are none to choose from.");
        }
        String typed = name.toLowerCase(Locale.ROOT);
        String nearest = Collections.min(known, Comparator.comparingDouble(other -> remoteness(typed, other)));
        if (remoteness(typed, nearest) <= Math.max(2, typed.length() / 3)) {
            return new UsageException(start + "Did you mean \"" + nearest + "\"?");
        }
        String listed = known.stream().limit(LISTED).collect(Collectors.joining(", "));
        return new UsageException(start + "Choose from: " + listed + (known.size() > LISTED ? ", …" : "."));
    }

    private static double remoteness(String typed, String known) {
        String other = known.toLowerCase(Locale.ROOT);
        int edits = edits(typed, other);
        return typed.length() > 2 && other.contains(typed) ? Math.min(edits, 1.5 + edits / 1000.0) : edits;
    }

    private static int edits(String from, String to) {
        int[] previous = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 0; i < from.length(); i++) {
            int[] current = new int[previous.length];
            current[0] = i + 1;
            for (int j = 0; j < to.length(); j++) {
                int replace = previous[j] + (from.charAt(i) == to.charAt(j) ? 0 : 1);
                current[j + 1] = Math.min(replace, Math.min(previous[j + 1], current[j]) + 1);
            }
            previous = current;
        }
        return previous[to.length()];
    }
}
