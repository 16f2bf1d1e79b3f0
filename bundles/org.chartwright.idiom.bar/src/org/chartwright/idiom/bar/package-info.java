/** The idiom bar. Compares one number across categories. */
@NonNullByDefault
package org.chartwright.idiom.bar;

import org.eclipse.jdt.annotation.NonNullByDefault;
