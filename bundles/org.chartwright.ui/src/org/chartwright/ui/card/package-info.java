/** The GEF editors, for one chart and for a board of them. */
@NonNullByDefault
package org.chartwright.ui.card;

import org.eclipse.jdt.annotation.NonNullByDefault;
