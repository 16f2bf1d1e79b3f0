/** The words on a chart that come from its spec. */
@NonNullByDefault
package org.chartwright.chart.internal.words;

import org.eclipse.jdt.annotation.NonNullByDefault;
