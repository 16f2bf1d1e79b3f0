/** Ordered stages that shrink. */
@NonNullByDefault
package org.chartwright.idiom.funnel;

import org.eclipse.jdt.annotation.NonNullByDefault;
