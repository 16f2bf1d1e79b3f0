package org.chartwright.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.chartwright.board.Toolkit;
import org.chartwright.chart.Option;
import org.chartwright.chart.Task;
import org.chartwright.cli.Arguments;
import org.chartwright.cli.Syntax;
import org.chartwright.core.Ids;
import org.chartwright.core.UsageException;
import org.chartwright.recommend.Recommender;
import org.chartwright.recommend.Request;
import org.chartwright.recommend.Weights;
import org.chartwright.recommend.internal.taste.Taste;
import org.chartwright.scene.Size;
import org.chartwright.scene.Theme;

/** The options that steer a ranking. */
public final class RankOptions {
    private RankOptions() {}

    static Syntax addTo(Syntax syntax, Toolkit toolkit) {
        return ReadingOptions.addTo(syntax)
                .option("task", "TASK", "What the reader wants to do: " + String.join(", ", Ids.all(Task.class)))
                .option(
                        "method",
                        "ID",
                        "How to rank: "
                                + toolkit.recommender().methods().stream()
                                        .map(Recommender.MethodInfo::id)
                                        .collect(Collectors.joining(", ")))
                .option(
                        "theme",
                        "THEME",
                        "light, dark, or bw for black and white, which also changes the choice of charts")
                .option("size", "WxH", "The size that charts are drawn at (800x500)")
                .option(
                        "weights",
                        "FILE",
                        "Weights and threshold, such as {\"threshold\": 65, \"weights\": {\"pie.categories\": 5}}, in place of the workbench's preferences")
                .option("threshold", "POINTS", "The least score that is accepted")
                .flag("taste", "Use what the workbench has learnt from your choices")
                .flag("json", "Print JSON");
    }

    public static Request request(Arguments arguments, Toolkit toolkit) {
        String method = arguments.find("method").orElse(Request.DEFAULT.method());
        List<String> methods = toolkit.recommender().methods().stream()
                .map(Recommender.MethodInfo::id)
                .toList();
        if (!methods.contains(method)) {
            throw UsageException.unknown("method", method, methods);
        }
        Weights weights = arguments
                .find("weights")
                .map(file -> Weights.read(Path.of(file)))
                .orElseGet(Weights::shared);
        if (arguments.has("threshold")) {
            weights = weights.withThreshold(
                    method,
                    Optional.of(arguments.number(
                            "threshold", Option.Type.NUMBER, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0)));
        }
        Taste taste = arguments.has("taste") ? Taste.read(Taste.file()).switched(true) : Taste.NONE;
        return ReadingOptions.apply(taste.applyTo(Request.DEFAULT), arguments)
                .withMethod(method)
                .withWeights(weights)
                .withSize(size(arguments))
                .withTask(arguments.find("task").map(task -> Ids.parse(Task.class, "task", task)))
                .withTheme(
                        Ids.parse(Theme.class, "theme", arguments.find("theme").orElse("light")));
    }

    public static Size size(Arguments arguments) {
        return arguments.find("size").map(Size::parse).orElse(Size.DEFAULT);
    }

    static double scale(Arguments arguments) {
        return arguments.number("scale", Option.Type.NUMBER, 0.01, 100, 1);
    }
}
