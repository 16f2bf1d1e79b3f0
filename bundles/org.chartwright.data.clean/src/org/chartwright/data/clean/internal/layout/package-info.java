/** Finds the table among the lines of a sheet. */
@NonNullByDefault
package org.chartwright.data.clean.internal.layout;

import org.eclipse.jdt.annotation.NonNullByDefault;
