/** Files whose columns have types already. Not API. */
@NonNullByDefault
package org.chartwright.data.clean.typed;

import org.eclipse.jdt.annotation.NonNullByDefault;
