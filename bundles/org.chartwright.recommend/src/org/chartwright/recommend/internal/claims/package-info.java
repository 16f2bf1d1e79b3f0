/** The sentence of a chart, and the challenges to it. */
@NonNullByDefault
package org.chartwright.recommend.internal.claims;

import org.eclipse.jdt.annotation.NonNullByDefault;
