/** Boards of charts and notes: their file format, and drawing them from the data as it is now. Not API. */
@NonNullByDefault
package org.chartwright.board;

import org.eclipse.jdt.annotation.NonNullByDefault;
