package org.chartwright.ui.services;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.chartwright.data.Brief;
import org.chartwright.data.Condition;
import org.chartwright.data.Source;
import org.chartwright.recommend.Request;
import org.chartwright.ui.compose.ChartEdits;

/** A gallery or a chart, as the views change it. */
public interface Subject {
    Source source();

    void setSource(Source changed);

    default void changeBrief(UnaryOperator<Brief> change) {
        setSource(source().withBrief(change.apply(source().brief())));
    }

    Request request();

    void steer(UnaryOperator<Request> change);

    /** The fields that are ticked: those that every chart of a gallery must show, or those of the one chart. */
    List<String> picked();

    void pick(String field, boolean on);

    /** All that limit its rows, in the order that they were added. */
    List<Condition> filters();

    void setFilters(List<Condition> conditions);

    /** Empty for a gallery. */
    Optional<ChartEdits> edits();
}
