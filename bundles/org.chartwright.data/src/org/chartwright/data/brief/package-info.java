/** Reads, writes and combines briefs, and fits one to a table. */
@NonNullByDefault
package org.chartwright.data.brief;

import org.eclipse.jdt.annotation.NonNullByDefault;
