/** A pivot table. */
@NonNullByDefault
package org.chartwright.idiom.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
