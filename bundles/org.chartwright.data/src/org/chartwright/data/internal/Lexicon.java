package org.chartwright.data.internal;

import java.util.List;
import java.util.Set;
import org.chartwright.data.Names;

/** Words in column names that hint at a meaning. */
public enum Lexicon {
    /** Quantities that add up over rows. */
    ADDITIVE(
            "sale revenue profit paid debit credit withdrawal deposit inflow outflow turnover cost expense expenditure spend spending spent budget amount total sum count quantity qty unit sold volume pop population generation production output consumption emission export import visit visitor view pageview click impression order download signup user customer passenger employee headcount staff student case death birth vote respondent response ticket call goal win loss earning funding donation payment fee tax gdp precipitation rainfall n num freq frequency subscriber session transaction conversion incident accident arrival inhabitant resident people umsatz menge anzahl kosten gewinn ventes ventas cantidad"),
    /** Rates and measurements, which are averaged even when another word of the name adds up. */
    RATE(
            "rate ratio percent percentage pct % share avg average mean median per price index score rating temp temperature age length width height depth weight mass speed margin discount density probability rank expectancy level duration salary wage pressure humidity latitude longitude lat lon growth min max cumulative balance sec secs seconds ms latency preis"),
    /** Measures that do not say whether they add up. */
    MEASURE("value income hour minute day point distance size elevation altitude area children room bedroom item"),
    IDENTIFIER(
            "id uuid guid key identifier zip zipcode postcode postal plz phone telephone fax ssn isbn ean sku serial fips rowid centre center"),
    /** Identifiers only as the last word: "Order no", but not "No of orders". */
    NUMBERED("no nr number num # code index idx row unnamed"),
    CATEGORY(
            "cluster group type class category cat segment kind status region zone district sex gender label team store dept department ward"),
    YEAR("year yr fy jahr année annee año ano anno season vintage"),
    MONTH("month monat mois mes"),
    RANK("rank ranking position place pos standing"),
    RATING(
            "likelihood probability impact severity consequence effort value priority urgency importance satisfaction rating score risk complexity feasibility benefit influence interest performance potential confidence quality difficulty");

    private final Set<String> words;

    Lexicon(String words) {
        this.words = Set.of(words.split(" "));
    }

    /** Whether any word of the name, or its singular, is listed. */
    public boolean in(String name) {
        return Names.words(name).stream().anyMatch(this::has);
    }

    boolean ends(String name) {
        List<String> all = Names.words(name);
        return !all.isEmpty() && words.contains(all.get(all.size() - 1));
    }

    private boolean has(String word) {
        return words.contains(word) || word.endsWith("s") && words.contains(word.substring(0, word.length() - 1));
    }
}
