/** The TAG²S² method (Kocevski 2019) and its ten criteria, which the default method uses in graded form. */
@NonNullByDefault
package org.chartwright.criteria.tag2s2;

import org.eclipse.jdt.annotation.NonNullByDefault;
