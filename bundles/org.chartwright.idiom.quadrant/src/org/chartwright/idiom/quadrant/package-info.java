/** The idiom quadrant. Places items on two rating scales. */
@NonNullByDefault
package org.chartwright.idiom.quadrant;

import org.eclipse.jdt.annotation.NonNullByDefault;
