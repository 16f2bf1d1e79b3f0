/**
 * What a chart is drawn from: shapes, marks, axes, legends, measured text and themes. Lengths are in pixels, y down.
 */
@NonNullByDefault
package org.chartwright.scene;

import org.eclipse.jdt.annotation.NonNullByDefault;
