/** Writes a chart as PNG, without a display. */
@NonNullByDefault
package org.chartwright.exporter.png;

import org.eclipse.jdt.annotation.NonNullByDefault;
