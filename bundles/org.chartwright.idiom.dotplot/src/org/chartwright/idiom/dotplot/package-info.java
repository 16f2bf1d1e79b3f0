/** The dot plot. */
@NonNullByDefault
package org.chartwright.idiom.dotplot;

import org.eclipse.jdt.annotation.NonNullByDefault;
