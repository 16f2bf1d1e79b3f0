/** Which groups a grid has, and how sure their values are. */
@NonNullByDefault
package org.chartwright.chart.internal.groups;

import org.eclipse.jdt.annotation.NonNullByDefault;
