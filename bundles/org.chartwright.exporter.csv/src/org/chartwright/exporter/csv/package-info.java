/** Writes the data behind a chart as CSV. */
@NonNullByDefault
package org.chartwright.exporter.csv;

import org.eclipse.jdt.annotation.NonNullByDefault;
