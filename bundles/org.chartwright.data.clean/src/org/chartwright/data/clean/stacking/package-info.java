/** Cleaning for tables that were read one by one and then stacked. */
@NonNullByDefault
package org.chartwright.data.clean.stacking;

import org.eclipse.jdt.annotation.NonNullByDefault;
