/** The ways in for importers that make one table of several. */
@NonNullByDefault
package org.chartwright.data.related;

import org.eclipse.jdt.annotation.NonNullByDefault;
