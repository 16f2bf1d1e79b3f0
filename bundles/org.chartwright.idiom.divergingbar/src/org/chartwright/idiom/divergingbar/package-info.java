/** The diverging bar chart. */
@NonNullByDefault
package org.chartwright.idiom.divergingbar;

import org.eclipse.jdt.annotation.NonNullByDefault;
