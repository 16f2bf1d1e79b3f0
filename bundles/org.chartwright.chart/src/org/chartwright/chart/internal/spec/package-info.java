/** Fills, checks, completes and stores specs. */
@NonNullByDefault
package org.chartwright.chart.internal.spec;

import org.eclipse.jdt.annotation.NonNullByDefault;
