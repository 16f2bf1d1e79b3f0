/** Reads a table or a query where it lives, in a database server. */
@NonNullByDefault
package org.chartwright.importer.jdbc;

import org.eclipse.jdt.annotation.NonNullByDefault;
