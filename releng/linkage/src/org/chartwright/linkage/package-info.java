/** Checks a built product from the inside for classes that it refers to but lacks. */
@NonNullByDefault
package org.chartwright.linkage;

import org.eclipse.jdt.annotation.NonNullByDefault;
