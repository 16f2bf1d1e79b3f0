/** Says what changed between two versions of a table. */
@NonNullByDefault
package org.chartwright.compare;

import org.eclipse.jdt.annotation.NonNullByDefault;
