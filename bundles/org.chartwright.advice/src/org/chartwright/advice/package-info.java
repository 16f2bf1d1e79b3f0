/** The way to a language model that writes briefs. */
@NonNullByDefault
package org.chartwright.advice;

import org.eclipse.jdt.annotation.NonNullByDefault;
