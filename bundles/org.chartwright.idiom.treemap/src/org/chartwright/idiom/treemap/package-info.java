/** The treemap. */
@NonNullByDefault
package org.chartwright.idiom.treemap;

import org.eclipse.jdt.annotation.NonNullByDefault;
