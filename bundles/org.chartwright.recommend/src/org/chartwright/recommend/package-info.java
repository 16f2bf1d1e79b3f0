/** Finds the charts worth looking at: enumerates them, has criteria score them, and picks a varied few. */
@NonNullByDefault
package org.chartwright.recommend;

import org.eclipse.jdt.annotation.NonNullByDefault;
