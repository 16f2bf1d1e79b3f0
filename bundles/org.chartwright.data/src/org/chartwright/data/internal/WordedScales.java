package org.chartwright.data.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.data.Formats;

/** Finds the natural order of worded levels, in any letter case. */
final class WordedScales {
    /** Steps are separated by commas and synonyms by bars. A step in brackets is left out unless the data uses it. */
    private static final List<String> RATINGS = List.of(
            "[none|no|negligible],[very low|lowest|vl],low,[medium low|low medium],medium|moderate|med|mid|normal|average,[medium high],high,[very high|highest|vh],[critical|extreme|urgent|severe],[blocker]",
            "strongly disagree,disagree,[somewhat disagree|slightly disagree],neutral|neither|neither agree nor disagree|neither disagree nor agree|undecided,[somewhat agree|slightly agree],agree,strongly agree",
            "very dissatisfied|very unsatisfied,dissatisfied|unsatisfied,[somewhat dissatisfied],neutral|neither|neither satisfied nor dissatisfied,[somewhat satisfied],satisfied,very satisfied",
            "rare|very unlikely|remote|highly unlikely|extremely unlikely,unlikely,[somewhat unlikely],possible|moderate|neutral,[somewhat likely],likely|probable,almost certain|very likely|highly likely|extremely likely,[certain]",
            "improbable,remote,occasional,probable,frequent",
            "[none|no damage],[negligible|insignificant|trivial|minimal],minor|low|slight|marginal,moderate|medium|normal,[significant],major|substantial|high|serious,[severe],[critical],[catastrophic|extreme|destroyed|blocker]",
            "[none],mild,moderate,severe,[very severe|critical]",
            "never,rarely|seldom,[occasionally],sometimes,often|frequently,[usually|very often],always",
            "[terrible|very poor|very bad],poor|bad,[below average],fair|average|ok|okay|neutral|satisfactory,[above average],good,[very good],[great],excellent,[outstanding]",
            "not important|not at all important|unimportant,slightly important,moderately important|somewhat important,important,very important,[extremely important]",
            "[very easy],easy,medium|moderate|neutral,hard|difficult,[very hard|very difficult]",
            "[very weak],weak,moderate|medium|average,strong,[very strong]",
            "[very negative],negative,neutral,positive,[very positive]",
            "not at all|none|none at all,not much|a little|very little|only a little|not too much,some|somewhat|a fair amount,a lot|very much|a great deal",
            "never,once in a while,about half the time,usually|most of the time,always");

    private static final List<List<String>> MONTHS = steps(
            "january|jan,february|feb,march|mar,april|apr,may,june|jun,july|jul,august|aug,september|sep|sept,october|oct,november|nov,december|dec");

    private static final List<String> SEQUENCES = List.of(
            "xxs,xs|extra small|x small|very small|tiny,s|small,m|medium,l|large|big,xl|extra large|x large|very large|huge,xxl|2xl,xxxl|3xl",
            "monday|mon,tuesday|tue|tues,wednesday|wed,thursday|thu|thur|thurs,friday|fri,saturday|sat,sunday|sun",
            "januar|jan,februar|feb,märz|mär|mrz,april|apr,mai,juni|jun,juli|jul,august|aug,september|sep,oktober|okt,november|nov,dezember|dez",
            "q1,q2,q3,q4",
            "spring,summer,autumn|fall,winter",
            "dawn,morning,day|noon|midday,afternoon,dusk,evening,night",
            "first|1st,second|2nd,third|3rd,fourth|4th,fifth|5th",
            "beginner|novice,intermediate,advanced,expert",
            "intern,junior,mid|middle,senior,lead,principal",
            "bronze,silver,gold,platinum",
            "less than high school|less than high school degree|primary|primary school|below college,high school|high school degree|secondary|high school graduate,some college|some college or associate degree|associate degree|college,bachelor|bachelors|bachelor degree|bachelor's degree|college degree,master|masters|master's degree|graduate degree,doctor|doctorate|phd",
            "rare,medium rare,medium,medium well,well|well done",
            "never,once a year or less,a few times a year|a few times per year,once a month or less|monthly,a few times a month|a few times per month,once a week|weekly,a few times a week|a few times per week,every day|daily",
            "before|pre|baseline|start|old|previous|initial|pretest,during|mid,after|post|follow up|end|new|current|final|posttest");

    /** Levels in order, and all steps of their rating scale if they are one. */
    record Order(List<Object> levels, List<Object> scale) {}

    private WordedScales() {}

    /** The index of an English month name, or -1. */
    static int month(String word) {
        return indexOf(MONTHS, word);
    }

    static Optional<Order> of(List<Object> levels) {
        if (levels.size() < 2) {
            return Optional.empty();
        }
        Optional<Order> best = Optional.empty();
        int fewestStrays = Integer.MAX_VALUE;
        for (List<List<String>> steps : Stream.concat(
                        Stream.of(MONTHS),
                        Stream.concat(RATINGS.stream(), SEQUENCES.stream()).map(WordedScales::steps))
                .toList()) {
            List<Object> strays =
                    levels.stream().filter(level -> indexOf(steps, level) < 0).toList();
            // A few strays such as "Unknown" go last, if enough levels are on the scale to be sure of it.
            int known = levels.size() - strays.size();
            if (strays.size() < fewestStrays && (strays.isEmpty() || known >= 3 && strays.size() * 2 <= known)) {
                fewestStrays = strays.size();
                List<Object> ordered = new ArrayList<>(levels);
                ordered.sort(Comparator.comparingInt(
                        level -> strays.contains(level) ? steps.size() : indexOf(steps, level)));
                List<Object> scale = strays.isEmpty()
                        ? RATINGS.stream()
                                .filter(rating -> steps(rating).equals(steps))
                                .findFirst()
                                .map(rating -> complete(rating, ordered))
                                .orElse(List.of())
                        : List.of();
                best = Optional.of(new Order(List.copyOf(ordered), scale));
            }
        }
        return best.or(() -> NumberedLevels.of(levels)).or(() -> Intensities.of(levels));
    }

    private static List<Object> complete(String rating, List<Object> levels) {
        List<List<String>> steps = steps(rating);
        String[] written = rating.split(",");
        boolean usesVery = levels.stream().anyMatch(level -> normal(level).startsWith("very "));
        List<Object> scale = new ArrayList<>();
        for (int i = 0; i < steps.size(); i++) {
            int step = i;
            List<Object> used = levels.stream()
                    .filter(level -> indexOf(steps, level) == step)
                    .toList();
            String name = steps.get(i).get(0);
            // "Very High" implies "Very Low".
            boolean mirrored = usesVery && name.matches("very (low|high|easy|hard|weak|strong|negative|positive)");
            if (used.isEmpty() && (!written[i].startsWith("[") || mirrored)) {
                scale.add(styled(name, levels));
            }
            scale.addAll(used);
        }
        return List.copyOf(scale);
    }

    private static String styled(String name, List<Object> levels) {
        String all = levels.stream().map(Object::toString).collect(Collectors.joining(","));
        if (all.equals(all.toLowerCase(Locale.ROOT))) {
            return name;
        }
        if (all.equals(all.toUpperCase(Locale.ROOT))) {
            return name.toUpperCase(Locale.ROOT);
        }
        return all.matches(".* \\p{Ll}.*")
                ? Formats.capitalise(name)
                : Arrays.stream(name.split(" ")).map(Formats::capitalise).collect(Collectors.joining(" "));
    }

    private static List<List<String>> steps(String scale) {
        return Arrays.stream(scale.replace("[", "").replace("]", "").split(","))
                .map(step -> List.of(step.split("\\|")))
                .toList();
    }

    private static int indexOf(List<List<String>> steps, Object level) {
        String word = normal(level);
        for (int i = 0; i < steps.size(); i++) {
            if (steps.get(i).contains(word)) {
                return i;
            }
        }
        return -1;
    }

    private static String normal(Object level) {
        return level.toString()
                .toLowerCase(Locale.ROOT)
                .replace('_', ' ')
                .replace('-', ' ')
                .strip();
    }
}
