/** Scores charts, and selects a varied list. */
@NonNullByDefault
package org.chartwright.recommend.internal.ranking;

import org.eclipse.jdt.annotation.NonNullByDefault;
