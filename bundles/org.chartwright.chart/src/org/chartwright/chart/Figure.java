package org.chartwright.chart;

import java.util.List;
import org.chartwright.scene.Scene;

/** A laid-out chart with what is said about it. Its score is the sum of the reasons' points. */
public record Figure(Chart chart, Scene scene, String finding, List<Reason> reasons) {}
