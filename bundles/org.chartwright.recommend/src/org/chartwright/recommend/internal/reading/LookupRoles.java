package org.chartwright.recommend.internal.reading;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.data.Column;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Table;
import org.chartwright.data.model.DataModel;
import org.chartwright.data.words.Lexicon;
import org.chartwright.recommend.Reading;
import org.chartwright.scene.Theme;

/** What a joined table's links say of a column's role, which its repeats on the main table's rows would hide. */
record LookupRoles(Table table, DataModel model) {
    Optional<Reading.Guess<Reading.Role>> of(Field field) {
        if (model.has(field.name(), DataModel.Duty.TALLY)) {
            return guess(Reading.Role.MEASURE, "it counts the rows of a table that was looked up");
        }
        if (field.distinct() <= 1 || field.type() == FieldType.TEMPORAL) {
            return Optional.empty();
        }
        if (model.has(field.name(), DataModel.Duty.KEY) && isNamedElsewhere(field)) {
            return guess(Reading.Role.ID, "it is the key of another table");
        }
        if (!tellsRowsApart(field)) {
            return Optional.empty();
        }
        return isName(field)
                ? guess(Reading.Role.CATEGORY, "it names the rows of the table that it was looked up in")
                : siblings(field).anyMatch(other -> isName(other) && tellsRowsApart(other))
                                && (field.distinct() > Theme.HUES || isContact(field))
                        ? guess(Reading.Role.ID, "it only describes single rows of a table that names them")
                        : Optional.empty();
    }

    private static Optional<Reading.Guess<Reading.Role>> guess(Reading.Role role, String reason) {
        return Optional.of(new Reading.Guess<>(role, reason));
    }

    private boolean isName(Field field) {
        return model.namesRows(field) || field.kind() == Column.Kind.TEXT && Lexicon.NAME.within(field.heading());
    }

    private static boolean isContact(Field field) {
        return Lexicon.IDENTIFIER.in(field.heading())
                || Lexicon.NUMBERED.ends(field.heading())
                || Lexicon.CONTACT.within(field.heading());
    }

    /** A key of words, such as a region's name, is the best label that there is if its table has no other. */
    private boolean isNamedElsewhere(Field key) {
        return key.kind() == Column.Kind.NUMBER
                || table.fields().stream()
                        .anyMatch(other -> model.grain(other.name()).equals(List.of(key.name())) && isName(other));
    }

    private Stream<Field> siblings(Field field) {
        return table.fields().stream().filter(other -> model.grain(other.name()).equals(model.grain(field.name())));
    }

    private boolean tellsRowsApart(Field field) {
        List<String> grain = model.grain(field.name());
        return field.kind() == Column.Kind.TEXT
                && field.type() != FieldType.TEXT
                && grain.size() == 1
                && !Lexicon.PLACE.in(field.heading())
                && (isContact(field)
                        || field.distinct()
                                >= Roles.UNIQUE * table.field(grain.get(0)).distinct());
    }
}
