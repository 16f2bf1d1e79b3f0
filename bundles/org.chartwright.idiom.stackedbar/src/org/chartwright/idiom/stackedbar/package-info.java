/** The idiom stacked-bar. Splits each category's total into parts. */
@NonNullByDefault
package org.chartwright.idiom.stackedbar;

import org.eclipse.jdt.annotation.NonNullByDefault;
