package org.chartwright.recommend.internal.reading;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chartwright.data.Field;
import org.chartwright.recommend.Reading;

/**
 * What one row is, and the columns that tell the rows apart.
 *
 * @param roles of the columns whose role only the key shows
 */
record Layout(
        Reading.Guess<Reading.Shape> shape,
        List<Field> key,
        Optional<Field> label,
        Optional<Field> time,
        Map<String, Reading.Guess<Reading.Role>> roles) {}
