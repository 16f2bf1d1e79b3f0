/** Points at the marks of any idiom. */
@NonNullByDefault
package org.chartwright.chart.internal.annotations;

import org.eclipse.jdt.annotation.NonNullByDefault;
