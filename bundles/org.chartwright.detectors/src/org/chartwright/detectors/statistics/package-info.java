/** Textbook tests, on the results of queries. */
@NonNullByDefault
package org.chartwright.detectors.statistics;

import org.eclipse.jdt.annotation.NonNullByDefault;
