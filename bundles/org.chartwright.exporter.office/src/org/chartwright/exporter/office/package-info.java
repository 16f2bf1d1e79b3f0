/** Slides for PowerPoint and sheets for Excel, through Apache POI. */
@NonNullByDefault
package org.chartwright.exporter.office;

import org.eclipse.jdt.annotation.NonNullByDefault;
