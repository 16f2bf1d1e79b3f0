/** Fits the ranking's models to a folder of labelled tables. It is no part of the product. */
@NonNullByDefault
package org.chartwright.fitting;

import org.eclipse.jdt.annotation.NonNullByDefault;
