/** A business's own years, weeks and clock, and periods that are named by where the data ends. */
@NonNullByDefault
package org.chartwright.data.calendar;

import org.eclipse.jdt.annotation.NonNullByDefault;
