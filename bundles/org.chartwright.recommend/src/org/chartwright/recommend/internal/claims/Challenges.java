package org.chartwright.recommend.internal.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.chartwright.chart.Caveat;
import org.chartwright.chart.Claim;
import org.chartwright.core.Contribution;
import org.chartwright.core.ContributionException;
import org.chartwright.core.Extensions;
import org.chartwright.core.UsageException;
import org.chartwright.data.NoRowsException;
import org.chartwright.recommend.Challenge;
import org.chartwright.recommend.Objection;
import org.chartwright.recommend.Question;

/** The installed challenges. */
public final class Challenges {
    private static final String POINT = "org.chartwright.recommend.challenges";
    private static final double LATE = 100;

    /** An objection with the challenge that raised it. */
    public record Raised(Contribution<Challenge> by, Objection objection) {
        Caveat caveat() {
            return new Caveat(by.id(), objection.caveat());
        }
    }

    private final List<Contribution<Challenge>> all;

    public Challenges(Extensions extensions) {
        all = extensions
                .read(
                        POINT,
                        "challenge",
                        Challenge.class,
                        entry -> Map.entry(entry, entry.declaration().number("stage", LATE)))
                .stream()
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Asks each in the order of their stages. One that fails or passes a limit raises nothing, and a note says so. */
    public List<Raised> raise(Question question, List<Claim> claims, Consumer<String> notes) {
        List<Raised> raised = new ArrayList<>();
        for (Contribution<Challenge> challenge : all) {
            try {
                challenge
                        .call(loaded -> loaded.raise(question, claims))
                        .ifPresent(objection -> raised.add(new Raised(challenge, objection)));
            } catch (ContributionException e) {
                notes.accept(String.valueOf(e.getMessage()));
            } catch (UsageException | NoRowsException e) {
                notes.accept("A chart was not checked by the challenge \"" + challenge.id() + "\": " + e.getMessage());
            }
        }
        return raised;
    }
}
