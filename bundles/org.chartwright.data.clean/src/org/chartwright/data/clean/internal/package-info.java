/** Finds the table in a sheet, and reads numbers, dates and categories as people write them. */
@NonNullByDefault
package org.chartwright.data.clean.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
