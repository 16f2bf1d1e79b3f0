/** The weights of the default method that no extension declares. */
@NonNullByDefault
package org.chartwright.recommend.internal.weights;

import org.eclipse.jdt.annotation.NonNullByDefault;
