/** The idiom pie. Shows a few parts of one whole. */
@NonNullByDefault
package org.chartwright.idiom.pie;

import org.eclipse.jdt.annotation.NonNullByDefault;
