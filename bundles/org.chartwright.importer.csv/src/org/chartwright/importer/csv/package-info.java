/** Reads delimited text. */
@NonNullByDefault
package org.chartwright.importer.csv;

import org.eclipse.jdt.annotation.NonNullByDefault;
