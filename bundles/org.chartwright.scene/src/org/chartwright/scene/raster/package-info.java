/** Scenes as pixels. */
@NonNullByDefault
package org.chartwright.scene.raster;

import org.eclipse.jdt.annotation.NonNullByDefault;
