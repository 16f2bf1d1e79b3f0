package org.chartwright.recommend.internal.answers;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chartwright.chart.IdiomType;
import org.chartwright.chart.Task;
import org.chartwright.core.Ids;

/** The shapes of answer that the core knows. An idiom may declare others, and bring the questions for them. */
public enum AnswerShape {
    SPREAD(Task.DISTRIBUTION),
    GROUPS(Task.COMPARE, Task.VALUE, Task.SUMMARY),
    CROSSED(Task.COMPARE, Task.VALUE, Task.SUMMARY),
    COURSE(Task.TREND),
    PARTS(Task.PART_WHOLE),
    SHARES(Task.PART_WHOLE),
    RELATION(Task.CORRELATION, Task.OUTLIERS),
    CHANGE(Task.CHANGE),
    REGIONS(Task.LOCATION),
    POSITIONS(Task.LOCATION),
    BAND,
    KINDS_OF_REGION,
    MEASURES,
    BRIDGE,
    EVEN_BRIDGE;

    private final List<Task> tasks;
    private final String id = Ids.of(this);

    AnswerShape(Task... tasks) {
        this.tasks = List.of(tasks);
    }

    public String id() {
        return id;
    }

    static Optional<AnswerShape> of(String id) {
        return Arrays.stream(values()).filter(shape -> shape.id.equals(id)).findFirst();
    }

    /** Whether detectors measure answers of a shape. What any other is worth, its idiom says. */
    public static boolean isMeasured(String id) {
        return of(id).filter(shape -> !shape.tasks.isEmpty() || shape == BAND).isPresent();
    }

    /** How an idiom draws a shape. One that declares no shapes is taken by its tasks. */
    static List<IdiomType.Answer> ways(IdiomType type, List<IdiomType.Answer> declared, String id) {
        if (!type.answers().isEmpty() || type.composable()) {
            return declared.stream().filter(answer -> answer.shape().equals(id)).toList();
        }
        return of(id)
                .filter(shape -> !shape.tasks.isEmpty()
                        && (type.tasks().isEmpty() || !Collections.disjoint(shape.tasks, type.tasks())))
                .map(shape -> new IdiomType.Answer(id, Map.of()))
                .stream()
                .toList();
    }
}
