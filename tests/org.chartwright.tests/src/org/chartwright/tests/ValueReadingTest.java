package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.assertMentions;
import static org.chartwright.tests.Fixtures.cells;
import static org.chartwright.tests.Fixtures.open;
import static org.chartwright.tests.Fixtures.scene;
import static org.chartwright.tests.Fixtures.spec;
import static org.chartwright.tests.Fixtures.table;
import static org.chartwright.tests.Fixtures.write;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.TimeZone;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.chartwright.data.Source;
import org.chartwright.data.Table;
import org.chartwright.scene.Svg;
import org.chartwright.scene.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Numbers and dates come back as they were, however they were written. The JDK's formatters write them. */
class ValueReadingTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.00|.|,",
                "#,##0.00|.|,",
                "#,##0.00|,|.",
                "#,##0.00|,|' '",
                "#,##0.00|.|’",
                "$#,##0.00;($#,##0.00)|.|,",
                "#,##0.00 €|,|.",
                "0.00;0.00-|.|,",
                "0.00000000E0|.|,",
                "+0.00;−0.00|,|.",
                "USD #,##0.00|.|,"
            })
    void numbersRoundTrip(String pattern, char decimal, char group) {
        DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(Locale.ROOT);
        symbols.setDecimalSeparator(decimal);
        symbols.setGroupingSeparator(group);
        DecimalFormat format = new DecimalFormat(pattern, symbols);
        Random random = new Random(pattern.hashCode());
        List<BigDecimal> values = Stream.generate(() ->
                        BigDecimal.valueOf((long) (random.nextGaussian() * Math.pow(10, random.nextInt(8))), 2))
                .limit(200)
                .toList();
        try (Table table = table("v", values.size(), i -> List.of(format.format(values.get(i))))) {
            assertEquals(
                    values.stream()
                            .map(value -> value.stripTrailingZeros().toPlainString())
                            .toList(),
                    cells(table));
        }
    }

    static Stream<String> datePatterns() {
        Stream<String> numeric = Stream.of(
                        "d.M.yy",
                        "M.d.yy",
                        "yy.M.d",
                        "yy.d.M",
                        "d.M.yyyy",
                        "M.d.yyyy",
                        "yyyy.M.d",
                        "yyyy.d.M",
                        "dd.MM.yyyy",
                        "MM.dd.yy",
                        "yyyy.MM.dd")
                .flatMap(pattern -> Stream.of(".", "/", "-", ",").map(separator -> pattern.replace(".", separator)));
        return Stream.concat(
                numeric,
                Stream.of(
                        "yyyyMMdd",
                        "ddMMyyyy",
                        "MMddyyyy",
                        "d MMM yyyy",
                        "MMMM d, yyyy",
                        "dd-MMM-yy",
                        "EEE, d MMM yyyy",
                        "ddMMMyyyy"));
    }

    @ParameterizedTest
    @MethodSource("datePatterns")
    void datesRoundTrip(String pattern) {
        Random random = new Random(pattern.hashCode());
        List<LocalDate> days = Stream.generate(() -> LocalDate.of(1975, 1, 1).plusDays(random.nextInt(20_000)))
                .limit(150)
                .toList();
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US);
        try (Table table = table("date", days.size(), i -> List.of(format.format(days.get(i))))) {
            assertEquals(days.stream().map(LocalDate::toString).toList(), cells(table));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2019-W14;2019KW15;2019cw16|2019-04-01;2019-04-08;2019-04-15",
                "2020-W53;2021-W01;KW 2 2021|2020-12-28;2021-01-04;2021-01-11",
                "2019-Q1;Q2 2019;2019Q3|2019-01-01;2019-04-01;2019-07-01",
                "2019-04;2019-05;2019-12|2019-04-01;2019-05-01;2019-12-01",
                "4.2019;5.2019;11.2019|2019-04-01;2019-05-01;2019-11-01",
                "Jan-19;Feb-19;Dec-20|2019-01-01;2019-02-01;2020-12-01",
                "3. März 2021;1 août 2020;5 de mayo de 2019|2021-03-03;2020-08-01;2019-05-05",
                "4/30/2019 1:05 PM;5/1/2019 12:00 AM|2019-04-30T13:05:00;2019-05-01",
                "2019-04-30T23:30:00+02:00;2019-04-30T23:30:00Z|2019-04-30T21:30:00;2019-04-30T23:30:00",
                "01/01/2020;01/02/2020;01/03/2020|2020-01-01;2020-02-01;2020-03-01",
                "12%;7.5%|12;7.5",
                "1,23,456.5;12|123456.5;12"
            })
    void readsOtherForms(String written, String expected) {
        String[] cells = written.split(";");
        try (Table table = table("v", cells.length, i -> List.of(cells[i]))) {
            assertEquals(List.of(expected.split(";")), cells(table));
        }
    }

    @Test
    void theLastRowCanDecideTheOrder() {
        try (Table table = table("d", 900, i -> List.of(i < 899 ? "03/04/2020" : "25/04/2020"))) {
            assertEquals("2020-04-03", cells(table).get(0));
            assertEquals(List.of(), table.notes());
        }
    }

    @Test
    void aGuessNamesItsFlagAndTheFlagChangesIt(@TempDir Path folder) {
        Source source = Source.of(write(folder, "t.csv", "d,v\n03/04/2020,\"1,234\"\n05/06/2020,\"2,500\"\n")
                .toString());
        try (Table guessed = open(source);
                Table told = open(source.withOption("date-order", "dmy").withOption("decimal", "comma"))) {
            assertEquals("2020-03-04|1234", cells(guessed).get(0));
            assertMentions(guessed.notes(), "month first", "--date-order dmy", "--decimal comma");
            assertEquals("2020-04-03|1.234", cells(told).get(0));
        }
    }

    @Test
    void unitsReachTheAxisAndLeadingZerosStay() {
        try (Table table = table("Code,Price", "007,$5.50", "012,$12")) {
            assertEquals(List.of("007|5.5", "012|12"), cells(table));
            assertMentions(
                    scene(table, spec(table, "bar", "Code", "Price")).texts().stream()
                            .map(Text::text)
                            .toList(),
                    "Price ($)",
                    "$10");
        }
    }

    @Test
    void theMachinesLocaleAndZoneChangeNothing() {
        Supplier<String> picture = () -> {
            try (Table table = table(
                    "WHEN,Price",
                    "2020-03-29T01:30:00Z,1234.5",
                    "2020-03-29T02:30:00Z,0.5",
                    "2020-03-29T03:30:00Z,99")) {
                return cells(table) + Svg.of(scene(table, spec(table, "line", "WHEN", "Price")));
            }
        };
        String usual = picture.get();
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            TimeZone.setDefault(TimeZone.getTimeZone("Europe/Berlin"));
            assertEquals(usual, picture.get());
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
    }
}
