/** Sentences from the anchors of insights. They ask nothing of the table. */
@NonNullByDefault
package org.chartwright.detectors.wording;

import org.eclipse.jdt.annotation.NonNullByDefault;
