/** The importer of SQLite's database files. */
@NonNullByDefault
package org.chartwright.importer.sqlite;

import org.eclipse.jdt.annotation.NonNullByDefault;
