/** What is learnt from the charts that a user keeps, edits and dismisses. */
@NonNullByDefault
package org.chartwright.recommend.internal.taste;

import org.eclipse.jdt.annotation.NonNullByDefault;
