/** Asks whether a chart has anything to show, and says what in one sentence. */
@NonNullByDefault
package org.chartwright.criteria.evidence;

import org.eclipse.jdt.annotation.NonNullByDefault;
