/** Writes briefs: by guessing, or by asking an adviser. */
@NonNullByDefault
package org.chartwright.advice.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
