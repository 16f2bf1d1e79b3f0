/** The diagram of a source's tables and their links. */
@NonNullByDefault
package org.chartwright.ui.tables;

import org.eclipse.jdt.annotation.NonNullByDefault;
