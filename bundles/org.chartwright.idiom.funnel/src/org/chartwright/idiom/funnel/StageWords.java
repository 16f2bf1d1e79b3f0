package org.chartwright.idiom.funnel;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.chartwright.data.Field;
import org.chartwright.data.Names;

/** The words by which the stages of a process are known. */
final class StageWords {
    private static final Set<String> COLUMNS =
            Set.of("stage", "step", "funnel", "milestone", "stufe", "schritt", "etapa", "paso", "étape");
    private static final Pattern STAGES = Pattern.compile(
            "(impression|view|visit|visitor|session|click|lead|prospect|signup|registration|trial|activation|cart|basket|checkout|order|purchase|conversion"
                    + "|proposal|quote|negotiation|application|applicant|screening|interview|offer|hire|open|download|install)s?"
                    + "|(view|visit|click|screen|interview|offer|accept|enroll|deliver|open|install|start|convert|register|sign)ed"
                    + "|qualified|applied|hired|admitted|activated|completed|purchased|paid|won|sent");
    private static final Set<String> MONEY =
            Set.of("cost", "costs", "budget", "price", "revenue", "spend", "amount", "hours", "days", "minutes");

    private StageWords() {}

    /** Whether a number counts those who reach a stage, and is not what the stage costs. */
    static boolean counts(Field number) {
        return number.integral()
                && number.min() >= 0
                && number.unit().isEmpty()
                && Names.words(number.heading()).stream().noneMatch(MONEY::contains);
    }

    static boolean namesStages(String column) {
        return Names.words(column).stream().anyMatch(COLUMNS::contains);
    }

    /** Whether most of some names are those of stages. */
    static boolean areStages(List<String> names) {
        return 2 * names.stream().filter(StageWords::isStage).count() > names.size();
    }

    static boolean isStage(String name) {
        return namesStages(name)
                || Names.words(name).stream()
                        .anyMatch(word -> STAGES.matcher(word).matches());
    }
}
