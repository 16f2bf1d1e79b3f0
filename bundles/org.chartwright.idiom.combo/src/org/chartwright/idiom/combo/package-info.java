/** Several measures over one axis. */
@NonNullByDefault
package org.chartwright.idiom.combo;

import org.eclipse.jdt.annotation.NonNullByDefault;
