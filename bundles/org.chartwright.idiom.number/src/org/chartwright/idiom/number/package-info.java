/** A headline figure. */
@NonNullByDefault
package org.chartwright.idiom.number;

import org.eclipse.jdt.annotation.NonNullByDefault;
