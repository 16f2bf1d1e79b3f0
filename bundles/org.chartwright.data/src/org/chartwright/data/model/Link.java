package org.chartwright.data.model;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.core.UsageException;

/** Says that some columns of one table hold the key of another: {@code orders.customer = customers.id}. */
public record Link(String table, List<String> columns, String target, List<String> keys) {
    private static final String BRACKETED = "\\[(?:[^\\]]|\\]\\])*+\\]";
    private static final String TABLE = BRACKETED + "|[^.=\\[]++";
    private static final String SIDE = "\\s*+(" + TABLE + ")\\.(" + BRACKETED + "|[^=]+?)\\s*+";
    private static final Pattern PAIR =
            Pattern.compile(SIDE + "=" + SIDE + "(?:$|(?:,|(?<=\\s)(?i:and)\\s)(?=\\s*+(?:" + TABLE + ")\\.))");

    public Link {
        columns = List.copyOf(columns);
        keys = List.copyOf(keys);
    }

    /** Reads pairs of TABLE.COLUMN with "and" between them. A name with a dot or an equals sign goes in brackets. */
    public static Link parse(String text) {
        Matcher pair = PAIR.matcher(text);
        Optional<Link> link = Optional.empty();
        for (int at = 0; link.isEmpty() || at < text.length(); at = pair.end()) {
            if (!pair.region(at, text.length()).lookingAt()) {
                throw new UsageException(
                        "--join takes none, or a link such as 'orders.customer = customers.id', not \"" + text + "\".");
            }
            Link next = new Link(
                    bare(pair.group(1)),
                    List.of(bare(pair.group(2))),
                    bare(pair.group(3)),
                    List.of(bare(pair.group(4))));
            if (link.isPresent() && !link.get().connects(next)) {
                throw new UsageException("\"" + text + "\" names more than two tables. Repeat --join for each link.");
            }
            link = Optional.of(link.map(earlier -> earlier.and(next)).orElse(next));
        }
        return link.orElseThrow();
    }

    private static String bare(String name) {
        return name.matches(BRACKETED) ? name.substring(1, name.length() - 1).replace("]]", "]") : name.strip();
    }

    private static String written(String name) {
        return name.matches("[^.=,\\[\\]]+") && name.equals(name.strip()) && !name.matches("(?i).*\\sand\\s.*")
                ? name
                : "[" + name.replace("]", "]]") + "]";
    }

    public Link reversed() {
        return new Link(target, keys, table, columns);
    }

    /** Whether both are between the same two tables, in either direction. */
    public boolean connects(Link other) {
        return table.equals(other.table) && target.equals(other.target)
                || table.equals(other.target) && target.equals(other.table);
    }

    /** With the columns of another link between the same tables too. */
    public Link and(Link other) {
        Link alike = other.table.equals(table) ? other : other.reversed();
        return new Link(
                table,
                Stream.concat(columns.stream(), alike.columns.stream()).toList(),
                target,
                Stream.concat(keys.stream(), alike.keys.stream()).toList());
    }

    /** The form that {@link #parse} reads. */
    @Override
    public String toString() {
        return IntStream.range(0, columns.size())
                .mapToObj(i -> written(table) + "." + written(columns.get(i)) + " = " + written(target) + "."
                        + written(keys.get(i)))
                .collect(Collectors.joining(" and "));
    }
}
