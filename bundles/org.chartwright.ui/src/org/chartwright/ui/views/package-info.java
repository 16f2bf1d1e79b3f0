/** Views that follow the current chart. */
@NonNullByDefault
package org.chartwright.ui.views;

import org.eclipse.jdt.annotation.NonNullByDefault;
