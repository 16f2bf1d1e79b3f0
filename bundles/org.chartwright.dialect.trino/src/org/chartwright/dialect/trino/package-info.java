/** The dialect of Trino. */
@NonNullByDefault
package org.chartwright.dialect.trino;

import org.eclipse.jdt.annotation.NonNullByDefault;
