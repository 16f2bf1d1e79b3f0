/** The idiom grouped-bar. Compares a few series within each of a few groups. */
@NonNullByDefault
package org.chartwright.idiom.groupedbar;

import org.eclipse.jdt.annotation.NonNullByDefault;
