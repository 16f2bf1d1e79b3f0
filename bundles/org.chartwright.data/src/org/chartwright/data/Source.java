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
import org.chartwright.data.brief.BriefEdits;
import org.chartwright.data.model.Several;
import org.chartwright.data.model.SourceFiles;

/**
 * All that it takes to open the same table again.
 *
 * @param location the path of a file or folder, "-" for standard input, or a URL that an importer knows
 * @param options the importer's options by name
 * @param conditions which rows to keep
 * @param brief what the user says that it means
 */
public record Source(String location, Map<String, String> options, List<Condition> conditions, Brief brief) {
    private static final Pattern URL = Pattern.compile("(?i:jdbc):.*|[a-z][a-z0-9+.-]+:[a-z0-9:]*//.*", Pattern.DOTALL);

    /** The option that carries a password for one opening. It is never stored or shown. */
    public static final String PASSWORD = "password";

    /**
     * The option that names a brief's file, or is "none". Without it, one that lies beside the table's file is used.
     */
    public static final String BRIEF = "brief";

    public Source {
        options = Map.copyOf(options);
        conditions = List.copyOf(conditions);
    }

    /** A source whose brief has only overrides and formulas. */
    public Source(
            String location,
            Map<String, String> options,
            Map<String, FieldOverride> overrides,
            List<Condition> conditions,
            List<Formula> formulas) {
        this(location, options, conditions, Brief.NONE.withFields(overrides).withFormulas(formulas));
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
        return new Source(other, options, conditions, brief);
    }

    /** With an option set, or removed if the value is empty. */
    public Source withOption(String name, String value) {
        Map<String, String> changed = new HashMap<>(options);
        changed.put(name, value);
        changed.remove(name, "");
        return new Source(location, changed, conditions, brief);
    }

    /** By field name. */
    public Map<String, FieldOverride> overrides() {
        return brief.fields();
    }

    /** The derived fields, each of which may name those before it. */
    public List<Formula> formulas() {
        return brief.formulas();
    }

    public Source withBrief(Brief other) {
        return new Source(location, options, conditions, other);
    }

    public Source withOverride(String field, UnaryOperator<FieldOverride> change) {
        return withBrief(brief.withField(field, change));
    }

    public Source withConditions(List<Condition> other) {
        return new Source(location, options, other, brief);
    }

    public Source withFormulas(List<Formula> other) {
        return withBrief(brief.withFormulas(other));
    }

    /** With another column wherever it names one. */
    public Source renamed(String from, String to) {
        return new Source(
                location,
                options,
                conditions.stream()
                        .map(condition -> condition.renamed(from, to))
                        .toList(),
                BriefEdits.renamed(brief, from, to));
    }

    public Optional<String> option(String name) {
        return Optional.ofNullable(options.get(name));
    }

    public FieldOverride override(String field) {
        return brief.field(field);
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
        List<Source> each = Several.each(this);
        if (each.size() > 1) {
            return each.get(0).name() + " and "
                    + (each.size() == 2 ? each.get(1).name() : each.size() - 1 + " more");
        }
        if (isFile()) {
            Path plain = path().toAbsolutePath().normalize();
            return String.valueOf(plain.getNameCount() == 0 ? plain : plain.getFileName());
        }
        return location.equals("-")
                ? "standard input"
                : option(Several.TABLE)
                        .or(() -> option(Several.SCHEMA))
                        .orElse(option("query").isPresent() ? "query" : "database");
    }

    /** The source without its password, whether that is an option or a part of its URL. */
    public Source withoutSecrets() {
        // After a question mark only "&" ends a value; other URLs part their settings with semicolons.
        String value = location.contains("?") ? "[^&]*&?" : "[^;]*;?";
        String bare = location.replaceAll("(?i)(?<=[?&;])\\w*(password|token|secret|credentials)=" + value, "")
                .replaceFirst("[?&;]$", "")
                .replaceFirst("//([^/:@?]*):[^/?]*@", "//$1@");
        return (isFile() ? this : at(bare))
                .withOption(PASSWORD, "")
                .withOption(
                        Several.OLD,
                        option(Several.OLD).map(old -> of(old).toString()).orElse(""));
    }

    /** Refuses to let a file be written if it is one of this source's. */
    public void refuseToOverwrite(Path output) {
        try {
            for (Path file : Files.exists(output) ? SourceFiles.of(this).tables() : List.<Path>of()) {
                if (Files.exists(file) && Files.isSameFile(output, file)) {
                    throw new UsageException(
                            output + " is a file that is being read, and is never changed. Choose another name.");
                }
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
