package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.assertMentions;
import static org.chartwright.tests.Fixtures.cells;
import static org.chartwright.tests.Fixtures.csv;
import static org.chartwright.tests.Fixtures.names;
import static org.chartwright.tests.Fixtures.open;
import static org.chartwright.tests.Fixtures.run;
import static org.chartwright.tests.Fixtures.scene;
import static org.chartwright.tests.Fixtures.spec;
import static org.chartwright.tests.Fixtures.table;
import static org.chartwright.tests.Fixtures.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Condition;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formats;
import org.chartwright.data.Source;
import org.chartwright.data.Table;
import org.chartwright.scene.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Time as people write it. */
class TimeReadingTest {
    @TempDir
    Path folder;

    private static Table column(String name, String cells) {
        String[] each = cells.split(";");
        return table(name, each.length, i -> List.of(each[i]));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Call length|00:22:30;00:30:15|22.5;30.25|min",
                "V|38:30:00;9:15:00|38.5;9.25|h",
                "Lap|8:30;10:15|8.5;10.25|min",
                "Hours worked|8:30;10:15|8.5;10.25|h",
                "Time|59:30;1:02:15|59.5;62.25|min",
                "V|1:02.5;0:58.25|62.5;58.25|s",
                "V|1h 30m;45m;2 h|90;45;120|min",
                "V|45 min;2 h|45;120|min",
                "V|PT1H30M;PT15M|90;15|min",
                "V|6 days 12:00:00;9 days, 6:00:00|6.5;9.25|d",
                "Delay|-0:30:00;1:00:00|-30;60|min"
            })
    void aDurationIsAMeasureWithAUnit(String name, String cells, String expected, String unit) {
        try (Table table = column(name, cells)) {
            assertEquals(List.of(expected.split(";")), cells(table));
            assertEquals(
                    List.of(FieldType.QUANTITATIVE, unit, Aggregate.MEAN),
                    List.of(
                            table.field(name).type(),
                            table.field(name).unit(),
                            table.field(name).aggregate()));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "85,min,1 h 25 min",
        "38.4,h,38 h 24 min",
        "29.1,min,29 min 6 s",
        "59.999,min,1 h",
        "0.5,min,30 s",
        "6.5,d,6 d 12 h",
        "-90,s,−1 min 30 s",
        "9.58,s,9.58 s",
        "0,h,0 h"
    })
    void aDurationIsShownByItsTwoLargestParts(double value, String unit, String expected) {
        assertEquals(expected, Formats.duration(value, unit));
    }

    @Test
    void barsOfDurationsAreLabelledAsSuch() {
        try (Table table = table("Team,Call length", "Red,1:20:00", "Red,1:30:00", "Blue,0:20:00")) {
            assertMentions(
                    texts(table, "bar", "Team", "Call length"), "1 h 25 min", "20 min", "Average call length (min)");
        }
    }

    private static List<String> texts(Table table, String idiom, String... fields) {
        return scene(table, spec(table, idiom, fields)).texts().stream()
                .map(Text::text)
                .toList();
    }

    @Test
    void aGuessBetweenHoursAndMinutesIsToldAndCanBeChanged() {
        Source source = Source.of(write(folder, "t.csv", "Wait\n1:30\n2:15\n").toString());
        try (Table guessed = open(source);
                Table told = open(source.withOption("duration", "h:mm"))) {
            assertEquals("1 min 30 s to 2 min 15 s", guessed.field("Wait").summary());
            assertMentions(guessed.notes(), "--duration h:mm");
            assertEquals("1 h 30 min to 2 h 15 min", told.field("Wait").summary());
        }
    }

    @Test
    void timesOfDayRunFromMorningToNight() {
        try (Table table = table("Time,Visitors", "9:30 PM,4", "12:00 PM,90", "6:00 AM,10", "10 am,55", "12:15 AM,1")) {
            assertEquals("00:15 to 21:30", table.field("Time").summary());
            assertEquals(
                    2,
                    table.where(List.of(Condition.parse("Time < 9:00")), Fixtures.MONITOR)
                            .rows());
            List<String> texts = texts(table, "line", "Time", "Visitors");
            assertMentions(texts, "12:00");
            assertFalse(texts.toString().contains("1970"), texts.toString());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "V|2003-04;2004-05;2011-12|2003-04 to 2011-12",
                "V|1999/00;2000/2001;2013–14|1999-00 to 2013-14",
                "Season|18/19;19/20|2018-19 to 2019-20",
                "V|FY19;FY2021|FY2019 to FY2021",
                "V|2003-04;2003-05;2004-05|Apr 2003 to May 2004",
                "V|Fall 2019;Spring 2020;Summer 2019|Summer 2019 < Fall 2019 < Spring 2020",
                "V|FY20 Q1;FY19 Q4;FY19 Q2|FY19 Q2 < FY19 Q4 < FY20 Q1",
                "time|1949;1949.08333333;1960.91666667|Jan 1949 to Dec 1960",
                "Year|1958.208;1958.292|Mar 1958 to Apr 1958",
                "V|6/17/47;3/14/62;9/24/38;1/30/85|24 Sep 1938 to 30 Jan 1985",
                "Born|6/17/47;9/24/38|24 Sep 1938 to 17 Jun 1947",
                "Maturity|6/17/31;3/14/55;9/24/40|17 Jun 2031 to 14 Mar 2055",
                "V|6/17/98;3/14/02|17 Jun 1998 to 14 Mar 2002"
            })
    void yearsAreWhatPeopleMean(String name, String cells, String expected) {
        Fixtures.with("chartwright.year", "2026", () -> {
            try (Table table = column(name, cells)) {
                assertEquals(expected, table.field(name).summary());
            }
        });
    }

    @Test
    void aFiscalYearKeepsItsNameOnChartsAndInFilters() {
        try (Table table = table("Fiscal year,Spending", "2003-04,100", "2004-05,105", "2005-06,112")) {
            assertMentions(texts(table, "line", "Fiscal year", "Spending"), "2004-05");
            assertEquals(
                    2,
                    table.where(List.of(Condition.parse("Fiscal year >= 2004-05")), Fixtures.MONITOR)
                            .rows());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Year,Week|2020,53;2021,1|2020-12-28;2021-01-04",
                "Year,Week|2021,53;2022,1|2021-12-31;2022-01-01",
                "Year,Quarter|2020,Q4;2021,Q1|2020-10-01;2021-01-01",
                "Jahr,Monat|2020,Dezember;2021,März|2020-12-01;2021-03-01",
                "year,month,day,hour|2020,2,29,23;2020,3,1,0|2020-02-29T23:00:00;2020-03-01",
                "sale_year,sale_month,day of week|2020,2,3;2020,3,7|2020-02-01;2020-03-01",
                "Date,Time|2020-02-29,1:05 PM;2020-03-01,9:00 AM|2020-02-29T13:05:00;2020-03-01T09:00:00",
                "Date,Hour|2020-02-29,13;2020-03-01,9|2020-02-29T13:00:00;2020-03-01T09:00:00"
            })
    void partsOfATimeBecomeOneAxisAndStay(String header, String rows, String expected) {
        try (Table table = table((header + ";" + rows).split(";"))) {
            List<String> names = List.of(header.split(","));
            assertEquals(names, names(table).subList(0, names(table).size() - 1));
            assertEquals(
                    List.of(expected.split(";")),
                    cells(table).stream()
                            .map(row -> row.replaceFirst(".*\\|", ""))
                            .toList());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "birth year,survey month;1980,3;1975,4",
                "Year,Month;2020,14;2021,36",
                "Date,Year,Month;2020-02-11,2020,2;2021-03-05,2021,3"
            })
    void partsThatMakeNoNewTimeAreLeftAlone(String lines) {
        try (Table table = table(lines.split(";"))) {
            assertEquals(List.of(lines.split(";")[0].split(",")), names(table));
        }
    }

    @Test
    void weeksAcrossNewYearRise() {
        Path file = write(
                folder,
                "t.csv",
                csv(
                        "Year,Week,Cases",
                        IntStream.range(0, 26)
                                .<List<?>>mapToObj(
                                        i -> List.of(i < 13 ? 2020 : 2021, i < 13 ? 41 + i : i - 12, 50 + 3 * i))
                                .toList()));
        JsonObject first = run("recommend", file, "--json")
                .json()
                .getAsJsonArray("charts")
                .get(0)
                .getAsJsonObject();
        assertMentions(first.get("finding"), "rose from 50", "to 125");
        assertEquals("[\"Year\",\"Week\",\"Cases\"]", first.get("fields").toString());
    }

    @ParameterizedTest
    @CsvSource({"6200-05-21,1,1", "1900-01-01,30,30", "9999-12-31,50,50", "2019-05-21,1,0", "1985-03-02,20,0"})
    void aFarDateOrAPlaceholderIsMissingWithANote(String odd, int times, int missing) {
        try (Table table = table(
                "Date",
                120,
                i -> List.of(i < times ? odd : LocalDate.of(2023, 1, 1).plusDays(3L * i)))) {
            assertEquals(missing, table.field("Date").missing());
            assertEquals(missing > 0, table.notes().toString().contains(odd + " on record 1"));
        }
    }

    @Test
    void aSeriesOfDecadesMayStartIn1900() {
        try (Table table = table("Date", 12, i -> List.of(LocalDate.of(1900 + 10 * i, 1, 1)))) {
            assertEquals(0, table.field("Date").missing());
        }
    }
}
