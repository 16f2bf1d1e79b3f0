/** Finds what a table's numbers mean, and the keys that this rests on. */
@NonNullByDefault
package org.chartwright.data.meaning;

import org.eclipse.jdt.annotation.NonNullByDefault;
