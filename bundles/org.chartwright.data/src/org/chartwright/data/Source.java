package org.chartwright.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.chartwright.core.DataException;
import org.chartwright.core.UsageException;

/**
 * All that it takes to open the same table again.
 *
 * @param location a path, "-" for standard input, or a URL that an importer knows
 * @param options the importer's options by name
 * @param overrides by field name
 * @param conditions which rows to keep
 * @param formulas the derived fields, each of which may name those before it
 */
public record Source(
        String location,
        Map<String, String> options,
        Map<String, FieldOverride> overrides,
        List<Condition> conditions,
        List<Formula> formulas) {
    private static final Pattern URL = Pattern.compile("(?i:jdbc):.*|[a-z][a-z0-9+.-]+:[a-z0-9:]*//.*", Pattern.DOTALL);

    /** The option that carries a password for one opening. It is never stored or shown. */
    public static final String PASSWORD = "password";

    public Source {
        options = Map.copyOf(options);
        overrides = Map.copyOf(overrides);
        conditions = List.copyOf(conditions);
        formulas = List.copyOf(formulas);
    }

    /** A source without derived fields. */
    public Source(
            String location,
            Map<String, String> options,
            Map<String, FieldOverride> overrides,
            List<Condition> conditions) {
        this(location, options, overrides, conditions, List.of());
    }

    public static Source of(String location) {
        return new Source(location, Map.of(), Map.of(), List.of());
    }

    public Source at(String other) {
        return new Source(other, options, overrides, conditions, formulas);
    }

    /** With an option set, or removed if the value is empty. */
    public Source withOption(String name, String value) {
        Map<String, String> changed = new HashMap<>(options);
        changed.put(name, value);
        changed.remove(name, "");
        return new Source(location, changed, overrides, conditions, formulas);
    }

    public Source withOverride(String field, UnaryOperator<FieldOverride> change) {
        Map<String, FieldOverride> changed = new HashMap<>(overrides);
        changed.put(field, change.apply(override(field)));
        changed.remove(field, FieldOverride.NONE);
        return new Source(location, options, changed, conditions, formulas);
    }

    public Source withConditions(List<Condition> other) {
        return new Source(location, options, overrides, other, formulas);
    }

    public Source withFormulas(List<Formula> other) {
        return new Source(location, options, overrides, conditions, other);
    }

    /** With another column wherever it names one. */
    public Source renamed(String from, String to) {
        Map<String, FieldOverride> changed = new HashMap<>(overrides);
        Optional.ofNullable(changed.remove(from)).ifPresent(override -> changed.putIfAbsent(to, override));
        UnaryOperator<String> rename = name -> name.equals(from) ? to : name;
        changed.replaceAll((field, override) -> override.withQuantity(said -> new Quantity.Stated(
                said.kind(),
                said.grain().map(names -> names.stream().map(rename).toList()),
                said.within().map(rename),
                said.zerosMissing())));
        return new Source(
                location,
                options,
                changed,
                conditions.stream()
                        .map(condition -> condition.renamed(from, to))
                        .toList(),
                formulas.stream().map(formula -> formula.renamed(from, to)).toList());
    }

    public Optional<String> option(String name) {
        return Optional.ofNullable(options.get(name));
    }

    public FieldOverride override(String field) {
        return overrides.getOrDefault(field, FieldOverride.NONE);
    }

    /** Whether the location is a path. */
    public boolean isFile() {
        return !location.equals("-") && !URL.matcher(location).matches();
    }

    public Path path() {
        return Path.of(location);
    }

    /** A short name for titles and messages. It never holds a URL's credentials. */
    public String name() {
        if (isFile()) {
            return String.valueOf(path().getFileName());
        }
        return location.equals("-") ? "standard input" : option("table").orElse("query");
    }

    /** The source without its password, whether that is an option or a part of its URL. */
    public Source withoutSecrets() {
        // After a question mark only "&" ends a value; other URLs part their settings with semicolons.
        String value = location.contains("?") ? "[^&]*&?" : "[^;]*;?";
        String bare = location.replaceAll("(?i)(?<=[?&;])\\w*(password|token|secret|credentials)=" + value, "")
                .replaceFirst("[?&;]$", "")
                .replaceFirst("//([^/:@?]*):[^/?]*@", "//$1@");
        return (isFile() ? this : at(bare)).withOption(PASSWORD, "");
    }

    /** Refuses to let a file be written if it is this source's. */
    public void refuseToOverwrite(Path output) {
        try {
            if (isFile() && Files.exists(output) && Files.exists(path()) && Files.isSameFile(output, path())) {
                throw new UsageException(
                        output + " is a file that is being read, and is never changed. Choose another name.");
            }
        } catch (IOException e) {
            throw DataException.of("write", output, e);
        }
    }

    @Override
    public String toString() {
        return withoutSecrets().location();
    }
}
