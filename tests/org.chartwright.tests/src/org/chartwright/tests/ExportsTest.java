package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.MONITOR;
import static org.chartwright.tests.Fixtures.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Query;
import org.chartwright.data.Table;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files in the shapes that well-known systems export. Their sums were taken when they were made. */
class ExportsTest {
    @TempDir
    Path folder;

    private FaultFiles files() {
        return new FaultFiles("exports", folder);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "quickbooks-ledger.csv|bar;Section;Amount;value.aggregate=sum|Checking=9788.60;Rent=2826.62;Supplies=5305.29",
                "xero-transactions.csv|bar;Section;Debit;value.aggregate=sum|Advertising=2764.27;Cleaning=2508.71;Travel=4101.49",
                "paypal-activity.csv|line;Date;Balance;x.unit=month|2024-01-01=14955.54;2024-02-01=25026.60;2024-03-01=33885.22",
                "amazon-payments.csv|bar;date/time;product sales;category.unit=month;value.aggregate=sum|2024-02-01=4870.32;2024-03-01=24151.15;2024-04-01=2234.89"
            })
    void theRightNumbersAreDrawn(String name, String chart, String expected) throws IOException {
        files().assertDraws(name, FaultFiles.chart(chart), expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "google-ads.csv|Clicks|17743",
                "ons-series.csv|Visits to museums, thousands|15510",
                "../time/grand-total-cell.csv|Sessions|16169"
            })
    void noTotalIsCountedAsARow(String name, String field, double sum) {
        try (Table table = Fixtures.open(files().file(name))) {
            assertEquals(
                    sum,
                    table.query(
                                    Query.of(
                                            List.of(),
                                            List.of(Aggregate.SUM.of(
                                                    table.field(field).expr()))),
                                    MONITOR)
                            .get(0)
                            .number(0));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "bls-series.csv|36 rows|Label temporal time 0 36 Jan 2021 to Dec 2023",
                "census-acs.csv|24 rows|1 23 1,250 to 250,000",
                "genesis-table.csv|8 rows|2022 quantitative measure 1 7 507.6 to 9,301.3",
                "google-ads.csv|8 rows|Search impr. share quantitative measure 2 5 5% to 90%",
                "google-forms.csv|30 rows|Timestamp temporal time 0 30 5 Jan 2024 to 12 Feb 2024",
                "jira-issues.csv|30 rows|Created temporal time 0 30 5 Jan 2024 to 19 Mar 2024",
                "script-dates.csv|30 rows|Created temporal time 0 30 5 Jan 2024 to 19 Mar 2024",
                "stripe-charges.json|30 rows|created temporal time 0 30 1 Jan 2024 to 28 Feb 2024",
                "surveymonkey.csv|40 rows|Gender nominal category 0 2 Female, Male",
                "survey-with-a-number.csv|30 rows|Age quantitative measure 0 21 21 to 58",
                "units-row.csv|4 rows|Temp [°C] quantitative measure 0 3 20.5 °C to 21 °C",
                "data-logger.csv|4 rows|RH (%) quantitative measure 0 4 50% to 55%"
            })
    void theFieldsAreReadAsMeant(String name, String rows, String line) {
        assertMentions(files().described(name, ""), name + ": " + rows, line);
    }
}
