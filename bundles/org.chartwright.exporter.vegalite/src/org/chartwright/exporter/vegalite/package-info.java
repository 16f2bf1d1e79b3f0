/** Writes a chart as a Vega-Lite specification with its data inline. */
@NonNullByDefault
package org.chartwright.exporter.vegalite;

import org.eclipse.jdt.annotation.NonNullByDefault;
