/** The extension point for SQL dialects. */
@NonNullByDefault
package org.chartwright.data.sql;

import org.eclipse.jdt.annotation.NonNullByDefault;
