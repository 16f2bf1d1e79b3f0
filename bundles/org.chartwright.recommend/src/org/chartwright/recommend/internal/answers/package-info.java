/** From a question to the charts that answer it. */
@NonNullByDefault
package org.chartwright.recommend.internal.answers;

import org.eclipse.jdt.annotation.NonNullByDefault;
