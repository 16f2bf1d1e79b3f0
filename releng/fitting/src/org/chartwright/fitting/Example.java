package org.chartwright.fitting;

import org.chartwright.recommend.internal.models.Features;

/**
 * One thing to learn from.
 *
 * @param truth from 0 to 1
 * @param offset log-odds that are known already, to which the model adds
 */
record Example(String table, Features features, double truth, double weight, double offset) {}
