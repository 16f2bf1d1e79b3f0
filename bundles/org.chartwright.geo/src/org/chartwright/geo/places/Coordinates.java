package org.chartwright.geo.places;

import java.util.List;
import java.util.function.Function;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formats;
import org.chartwright.data.Names;
import org.chartwright.data.words.Lexicon;

/** Knows latitudes and longitudes by their names and by the range of most of their values. */
public final class Coordinates {
    private static final double POLE = 90;
    private static final double STRAYS = 0.15;

    private Coordinates() {}

    public static boolean isLatitude(Field field) {
        return Lexicon.LATITUDE.in(field.heading()) && isWithin(field, POLE);
    }

    /** "Long" is a longitude only as the last word. */
    public static boolean isLongitude(Field field) {
        return (Lexicon.LONGITUDE.ends(field.heading())
                        || Lexicon.LONGITUDE.ends(field.label())
                        || Lexicon.LONGITUDE.in(field.heading())
                                && !Names.words(field.heading()).contains("long"))
                && isWithin(field, Extent.TURN);
    }

    private static boolean isWithin(Field field, double degrees) {
        return field.type() == FieldType.QUANTITATIVE
                && (!field.integral()
                        || field.distinct() > 2
                                && field.heading().length() > "long".length()
                                && Names.words(field.heading()).size() == 1)
                && Math.max(-field.quantile(STRAYS), field.quantile(1 - STRAYS)) <= degrees;
    }

    /** Each longitude with the latitude whose name is otherwise the same. */
    public static List<List<Field>> pairs(List<Field> fields) {
        Function<Field, List<String>> rest = field -> Names.words(field.label()).stream()
                .filter(word -> !Lexicon.LATITUDE.has(word) && !Lexicon.LONGITUDE.has(word))
                .toList();
        return fields.stream()
                .filter(Coordinates::isLongitude)
                .flatMap(longitude -> fields.stream()
                        .filter(latitude -> latitude != longitude
                                && isLatitude(latitude)
                                && rest.apply(latitude).equals(rest.apply(longitude)))
                        .limit(1)
                        .map(latitude -> List.of(longitude, latitude)))
                .toList();
    }

    /** Such as "38.6°N 121.4°W". */
    public static String text(double longitude, double latitude, int decimals) {
        double east = Extent.near(longitude, 0);
        return Formats.fixed(Math.abs(latitude), decimals)
                + (Formats.fixed(latitude, decimals).matches("[−-].*[1-9].*") ? "°S " : "°N ")
                + Formats.fixed(Math.abs(east), decimals)
                + (east < 0 ? "°W" : "°E");
    }
}
