package org.chartwright.recommend.internal.reading;

import org.chartwright.core.Ids;
import org.chartwright.core.UsageException;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formats;
import org.chartwright.recommend.Reading;

/** Refuses what the user says of a field if its values cannot bear it. */
final class Overrides {
    private Overrides() {}

    static Reading.Role role(Field field, Reading.Role role) {

        if (!role.suits(field)) {
            throw new UsageException(
                    field.name() + " is " + Ids.of(field.type()) + " with " + Formats.count(field.distinct(), "value")
                            + ", and cannot have the role " + Ids.of(role) + ". Change its type first.");
        }
        return role;
    }

    static void checkTarget(Field field) {
        String obstacle = field.hidden()
                ? "is hidden"
                : field.distinct() < 2
                        ? "does not vary"
                        : field.type().isCategory() || field.type() == FieldType.QUANTITATIVE
                                ? ""
                                : "is " + Ids.of(field.type());
        if (!obstacle.isEmpty()) {
            throw new UsageException(
                    field.name() + " " + obstacle + ", and cannot be the target. Choose a measure or a category.");
        }
    }
}
