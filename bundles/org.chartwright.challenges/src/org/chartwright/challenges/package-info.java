/** The challenges that a chart must survive before it is shown. */
@NonNullByDefault
package org.chartwright.challenges;

import org.eclipse.jdt.annotation.NonNullByDefault;
