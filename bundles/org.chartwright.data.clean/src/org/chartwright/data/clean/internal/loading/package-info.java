/** Gets the rows of a file into the engine. */
@NonNullByDefault
package org.chartwright.data.clean.internal.loading;

import org.eclipse.jdt.annotation.NonNullByDefault;
