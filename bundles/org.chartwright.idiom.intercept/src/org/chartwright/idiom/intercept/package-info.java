/** The idiom intercept. Shows which of many items changed most between two states. */
@NonNullByDefault
package org.chartwright.idiom.intercept;

import org.eclipse.jdt.annotation.NonNullByDefault;
