package org.chartwright.criteria.tag2s2;

import java.util.List;
import org.chartwright.chart.Slot;

/** Whether the data is categorical, a time series or numerical. */
public final class DataType extends Expected {
    public DataType() {
        super("data-type");
    }

    @Override
    Fit fit(Combination data, String expected) {
        List<String> suited = List.of(expected.split(" "));
        boolean met = suited.contains(data.type());
        // Weekdays are categories as much as times, and ordered categories are nearly a time axis.
        boolean between = data.chart
                .first(Slot.Role.POSITION)
                .filter(position -> position.isOrdered() && !position.isTime())
                .isPresent();
        return new Fit(
                met,
                between ? (data.type().equals("time") ? 1 : 0.5) : 0.3,
                "The data is " + (data.type().equals("time") ? "a time series" : data.type())
                        + (met ? ", which it suits." : ", but it suits " + String.join(" or ", suited) + " data."));
    }
}
