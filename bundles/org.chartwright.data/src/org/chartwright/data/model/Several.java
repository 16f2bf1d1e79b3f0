package org.chartwright.data.model;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.chartwright.data.Source;

/** The options of a source that are about several tables. One that repeats has a line for each value. */
public final class Several {
    /** The main table. */
    public static final String TABLE = "table";

    /** Links, and {@link #NONE}. */
    public static final String JOIN = "join";

    /** Among the links: that no other is looked for. */
    public static final String NONE = "none";

    /** The files and tables to leave out. */
    public static final String SKIP = "skip";

    /** The schema of a database. */
    public static final String SCHEMA = "schema";

    /** Further files and folders, beside the source's location. */
    public static final String MORE = "more";

    /** The location of an earlier version, which is stacked above the source's own rows. */
    public static final String OLD = "old";

    /** The options that hold locations. */
    public static final List<String> LOCATIONS = List.of(MORE, OLD);

    private Several() {}

    public static List<String> values(Source source, String option) {
        return source.option(option).stream().flatMap(String::lines).toList();
    }

    public static Source with(Source source, String option, List<String> values) {
        return source.withOption(option, String.join("\n", values));
    }

    /** The links that the user stated. */
    public static List<Link> links(Source source) {
        return values(source, JOIN).stream()
                .filter(text -> !text.equals(NONE))
                .map(Link::parse)
                .toList();
    }

    /** The tables that the user names, as the main one or in a link. */
    public static List<String> tablesNamedBy(Source source) {
        return Stream.concat(
                        source.option(TABLE).stream(),
                        links(source).stream().flatMap(link -> Stream.of(link.table(), link.target())))
                .toList();
    }

    /** With just these links, and none that is declared or guessed. */
    public static Source withOnly(Source source, List<Link> links) {
        return with(
                source,
                JOIN,
                Stream.concat(Stream.of(NONE), links.stream().map(Link::toString))
                        .toList());
    }

    /** The source at each of its locations by itself, an earlier version first. */
    public static List<Source> each(Source source) {
        Source single = source.withOption(MORE, "").withOption(OLD, "");
        return Stream.of(values(source, OLD), List.of(source.location()), values(source, MORE))
                .flatMap(List::stream)
                .map(single::at)
                .toList();
    }

    /** With each location that is a path changed. */
    public static Source moved(Source source, UnaryOperator<String> move) {
        UnaryOperator<String> paths = location -> Source.of(location).isFile() ? move.apply(location) : location;
        Source moved = source.at(paths.apply(source.location()));
        for (String option : LOCATIONS) {
            moved = with(
                    moved, option, values(source, option).stream().map(paths).toList());
        }
        return moved;
    }

    public static boolean isFolder(Source source) {
        return source.isFile() && Files.isDirectory(source.path());
    }

    /** Whether it names a folder or more than one location. */
    public static boolean areNamed(Source source) {
        return each(source).size() > 1 || isFolder(source);
    }

    /**
     * A file of a source's folder by its path from there, which stays true when the folder moves. Any other name stays
     * as it is.
     */
    public static String nameIn(Source source, String name) {
        File file = new File(name);
        if (!isFolder(source) || !file.isFile()) {
            return name;
        }
        Path folder = source.path().toAbsolutePath().normalize();
        Path whole = file.toPath().toAbsolutePath().normalize();
        return whole.startsWith(folder) ? folder.relativize(whole).toString().replace(File.separatorChar, '/') : name;
    }
}
