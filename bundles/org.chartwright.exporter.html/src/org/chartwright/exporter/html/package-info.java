/** Writes a report as one HTML file that needs nothing else. */
@NonNullByDefault
package org.chartwright.exporter.html;

import org.eclipse.jdt.annotation.NonNullByDefault;
