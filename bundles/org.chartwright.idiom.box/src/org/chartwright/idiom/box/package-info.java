/** The idiom box. Compares the spread of a measure between groups. */
@NonNullByDefault
package org.chartwright.idiom.box;

import org.eclipse.jdt.annotation.NonNullByDefault;
