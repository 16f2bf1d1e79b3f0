/** The idiom heatmap. Shades a number for each combination of two groupings. */
@NonNullByDefault
package org.chartwright.idiom.heatmap;

import org.eclipse.jdt.annotation.NonNullByDefault;
