package org.chartwright.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** What a canvas keeps for its {@link Overlay}. */
final class Layers {
    final Set<Node> annotations = Collections.newSetFromMap(new IdentityHashMap<>());
    final List<Plot> plots = new ArrayList<>();
    final List<Legend> legends = new ArrayList<>();
    final List<Object> drawn = new ArrayList<>();
    UnaryOperator<Axis> across = axis -> axis;
    UnaryOperator<Axis> up = axis -> axis;
    Legend.Place legendPlace = Legend.Place.TOP;
    /** Whether the free area is one panel of several, which share their titles and legend. */
    boolean inPanel;
}
