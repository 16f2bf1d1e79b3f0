/** The idiom points. Draws each row as a point, with any fields on any channels. */
@NonNullByDefault
package org.chartwright.idiom.points;

import org.eclipse.jdt.annotation.NonNullByDefault;
