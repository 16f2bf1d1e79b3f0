/** The idiom slope. Follows a few series from one state to another. */
@NonNullByDefault
package org.chartwright.idiom.slope;

import org.eclipse.jdt.annotation.NonNullByDefault;
