/** The idiom scale-stack. Compares values that span three or more powers of ten, each on a linear scale. */
@NonNullByDefault
package org.chartwright.idiom.scalestack;

import org.eclipse.jdt.annotation.NonNullByDefault;
