/** The single tables, and the engine that holds them all. */
@NonNullByDefault
package org.chartwright.data.related.pieces;

import org.eclipse.jdt.annotation.NonNullByDefault;
