/** Puts a page together around an idiom, or around its panels. */
@NonNullByDefault
package org.chartwright.chart.internal.page;

import org.eclipse.jdt.annotation.NonNullByDefault;
