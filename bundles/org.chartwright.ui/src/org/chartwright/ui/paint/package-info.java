/** Paints scenes with SWT. */
@NonNullByDefault
package org.chartwright.ui.paint;

import org.eclipse.jdt.annotation.NonNullByDefault;
