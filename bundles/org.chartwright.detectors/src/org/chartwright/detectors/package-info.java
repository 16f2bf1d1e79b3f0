/** The detectors. Each takes one form of question, tests it, and finds the anchors of what it found. */
@NonNullByDefault
package org.chartwright.detectors;

import org.eclipse.jdt.annotation.NonNullByDefault;
