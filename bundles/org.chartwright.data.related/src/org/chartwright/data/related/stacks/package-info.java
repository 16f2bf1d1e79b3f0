/** Puts tables with the same columns beneath each other. */
@NonNullByDefault
package org.chartwright.data.related.stacks;

import org.eclipse.jdt.annotation.NonNullByDefault;
