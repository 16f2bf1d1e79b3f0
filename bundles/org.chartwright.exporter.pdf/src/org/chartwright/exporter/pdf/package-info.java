/** Writes charts as vector PDF with real text. */
@NonNullByDefault
package org.chartwright.exporter.pdf;

import org.eclipse.jdt.annotation.NonNullByDefault;
