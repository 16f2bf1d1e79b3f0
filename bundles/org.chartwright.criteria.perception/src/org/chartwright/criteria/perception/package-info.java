/** Criteria from studies of perception, and Mackinlay's APT as a method. */
@NonNullByDefault
package org.chartwright.criteria.perception;

import org.eclipse.jdt.annotation.NonNullByDefault;
