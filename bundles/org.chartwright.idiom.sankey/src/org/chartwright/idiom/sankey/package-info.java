/** Amounts that flow from one thing to another. */
@NonNullByDefault
package org.chartwright.idiom.sankey;

import org.eclipse.jdt.annotation.NonNullByDefault;
