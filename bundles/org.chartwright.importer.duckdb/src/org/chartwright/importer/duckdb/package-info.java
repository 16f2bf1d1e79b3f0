/** The importer of DuckDB's database files. */
@NonNullByDefault
package org.chartwright.importer.duckdb;

import org.eclipse.jdt.annotation.NonNullByDefault;
