/** The idiom stacked-column. Splits each period's total into parts. */
@NonNullByDefault
package org.chartwright.idiom.stackedcolumn;

import org.eclipse.jdt.annotation.NonNullByDefault;
