/** The idiom multi-graph. Gives each series a panel of its own, with shared scales. */
@NonNullByDefault
package org.chartwright.idiom.multigraph;

import org.eclipse.jdt.annotation.NonNullByDefault;
