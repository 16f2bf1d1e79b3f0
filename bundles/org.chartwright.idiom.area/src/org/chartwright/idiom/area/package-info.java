/** The idiom area. Follows a total and its parts over time. */
@NonNullByDefault
package org.chartwright.idiom.area;

import org.eclipse.jdt.annotation.NonNullByDefault;
