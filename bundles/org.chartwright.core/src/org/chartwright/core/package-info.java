/** What every layer shares: errors, contained access to contributions, and safe file and JSON handling. */
@NonNullByDefault
package org.chartwright.core;

import org.eclipse.jdt.annotation.NonNullByDefault;
