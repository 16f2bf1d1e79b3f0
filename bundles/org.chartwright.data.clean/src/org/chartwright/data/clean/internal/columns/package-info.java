/** Gives each column of text its type, from all of its cells. */
@NonNullByDefault
package org.chartwright.data.clean.internal.columns;

import org.eclipse.jdt.annotation.NonNullByDefault;
