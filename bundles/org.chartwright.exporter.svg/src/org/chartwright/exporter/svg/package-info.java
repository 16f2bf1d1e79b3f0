/** Writes a chart as SVG. */
@NonNullByDefault
package org.chartwright.exporter.svg;

import org.eclipse.jdt.annotation.NonNullByDefault;
