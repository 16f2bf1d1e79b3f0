package org.chartwright.ui.tables;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.chartwright.data.Source;
import org.chartwright.data.model.DataModel;
import org.chartwright.data.model.Link;
import org.chartwright.data.model.Several;

/** What the diagram's commands do to a source. */
record LinkEdits(Source source, DataModel model) {
    /** A stated link overrules those that were found between its tables, so they are stated with it. */
    Source adding(Link link) {
        Stream<String> beside = model.followed().stream().filter(link::connects).map(Link::toString);
        return Several.with(
                withMain(),
                Several.JOIN,
                Stream.of(Several.values(source, Several.JOIN).stream(), beside, Stream.of(link.toString()))
                        .flatMap(each -> each)
                        .distinct()
                        .toList());
    }

    /** The others are stated, since the link would else be found again. */
    Source removing(Link link) {
        List<Link> left = Stream.concat(
                        model.followed().stream(),
                        Several.links(source).stream()
                                .filter(own -> model.followed().stream().noneMatch(own::connects)))
                .filter(other -> !other.equals(link) && !other.equals(link.reversed()))
                .toList();
        // One table with no link at all is read by itself, and the others would leave the diagram.
        boolean longest = model.tables().stream()
                .allMatch(table -> table.rows() <= model.main().orElseThrow().rows());
        return Several.withOnly(
                left.isEmpty()
                                && longest
                                && !Several.isFolder(source)
                                && source.option(Several.TABLE).isEmpty()
                        ? source
                        : withMain(),
                left);
    }

    /** Another main table has other fields, of which the user has said nothing yet. */
    Source startingFrom(DataModel.Member table) {
        return new Source(source.location(), source.options(), Map.of(), List.of())
                .withOption(Several.TABLE, table.name());
    }

    boolean isEdited() {
        return source.option(Several.JOIN).isPresent();
    }

    Source guessed() {
        return source.withOption(Several.JOIN, "");
    }

    private Source withMain() {
        return source.withOption(Several.TABLE, model.main().orElseThrow().name());
    }
}
