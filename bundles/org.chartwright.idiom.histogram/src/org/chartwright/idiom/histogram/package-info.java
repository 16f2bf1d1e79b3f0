/** The idiom histogram. Shows how the values of one measure are spread. */
@NonNullByDefault
package org.chartwright.idiom.histogram;

import org.eclipse.jdt.annotation.NonNullByDefault;
