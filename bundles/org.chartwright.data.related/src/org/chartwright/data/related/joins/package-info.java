/** Picks the main table, and looks the others up. */
@NonNullByDefault
package org.chartwright.data.related.joins;

import org.eclipse.jdt.annotation.NonNullByDefault;
