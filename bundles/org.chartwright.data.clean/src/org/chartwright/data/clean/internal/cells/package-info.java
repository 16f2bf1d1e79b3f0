/** Reads single cells. */
@NonNullByDefault
package org.chartwright.data.clean.internal.cells;

import org.eclipse.jdt.annotation.NonNullByDefault;
