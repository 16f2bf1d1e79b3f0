/** The dialect of PostgreSQL. */
@NonNullByDefault
package org.chartwright.dialect.postgresql;

import org.eclipse.jdt.annotation.NonNullByDefault;
