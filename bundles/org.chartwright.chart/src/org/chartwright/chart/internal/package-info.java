/** Binding fields to slots, default transforms, titles and the JSON form of specs. */
@NonNullByDefault
package org.chartwright.chart.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
