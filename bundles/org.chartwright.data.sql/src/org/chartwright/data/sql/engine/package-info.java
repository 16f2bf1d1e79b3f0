/** Runs queries as SQL, on embedded DuckDB or on a server. Not API. */
@NonNullByDefault
package org.chartwright.data.sql.engine;

import org.eclipse.jdt.annotation.NonNullByDefault;
