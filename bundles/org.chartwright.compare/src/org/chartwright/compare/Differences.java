package org.chartwright.compare;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.data.Formats;
import org.chartwright.recommend.Account;
import org.chartwright.recommend.Recommendation;

/**
 * What changed between two versions.
 *
 * @param key the fields by which rows were matched; none if they were not
 * @param changes the largest first
 * @param slight categories that came or went with so few rows that chance may be the cause
 * @param accounts of the totals that moved most, by their field; the rows' count has an empty name
 */
public record Differences(
        Verdict verdict,
        long before,
        long after,
        List<String> key,
        List<Change> changes,
        List<Change> slight,
        Map<String, Account> accounts,
        List<Recommendation> charts,
        List<String> notes) {
    /** Whether the two hold the same, differ only as two draws from one source would, or differ. */
    public enum Verdict {
        SAME,
        CHANCE,
        CHANGED
    }

    public String headline() {
        String rows = Formats.number(before) + " before, " + Formats.number(after) + " now";
        return switch (verdict) {
            case SAME -> "Nothing has changed: both hold the same " + Formats.count(after, "row") + ".";
            case CHANCE -> "Nothing differs by more than chance. Rows: " + rows + ".";
            case CHANGED -> Formats.count(changes.size(), "change") + ". Rows: " + rows + ".";
        };
    }

    /** What accounts for a change, if it is a total that was explained. */
    public Optional<Account> account(Change change) {
        return change.accountIn(accounts);
    }

    /** The headline, then each change with the segments that account for it. */
    public List<String> paragraphs() {
        return Stream.of(
                        Stream.of(headline()),
                        IntStream.range(0, changes.size())
                                .mapToObj(i -> i + 1 + ". " + changes.get(i).text()
                                        + account(changes.get(i)).stream()
                                                .filter(account -> account.verdict() != Account.Verdict.CHANCE)
                                                .flatMap(account -> account.sentences().stream()
                                                        .skip(1))
                                                .map(sentence -> " " + sentence)
                                                .collect(Collectors.joining())),
                        slight.stream().map(change -> change.text() + " So few may be chance."))
                .flatMap(each -> each)
                .toList();
    }
}
