/** Font metrics and the choice of ticks. */
@NonNullByDefault
package org.chartwright.scene.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
