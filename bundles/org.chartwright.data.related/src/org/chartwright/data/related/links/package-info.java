/** Finds and checks the keys by which tables refer to each other. */
@NonNullByDefault
package org.chartwright.data.related.links;

import org.eclipse.jdt.annotation.NonNullByDefault;
