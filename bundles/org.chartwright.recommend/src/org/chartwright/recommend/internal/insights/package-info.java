/** What the detectors find in an answer, and how much that is worth. */
@NonNullByDefault
package org.chartwright.recommend.internal.insights;

import org.eclipse.jdt.annotation.NonNullByDefault;
