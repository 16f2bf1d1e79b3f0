/** Reads Parquet. */
@NonNullByDefault
package org.chartwright.importer.parquet;

import org.eclipse.jdt.annotation.NonNullByDefault;
