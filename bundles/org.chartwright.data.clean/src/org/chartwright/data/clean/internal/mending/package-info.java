/** Mends what takes several columns or rows to see. */
@NonNullByDefault
package org.chartwright.data.clean.internal.mending;

import org.eclipse.jdt.annotation.NonNullByDefault;
