/** The idiom line. Follows one or a few series along time or another order. */
@NonNullByDefault
package org.chartwright.idiom.line;

import org.eclipse.jdt.annotation.NonNullByDefault;
