/** Profiling, type inference and the engine that answers queries on a bounded sample. */
@NonNullByDefault
package org.chartwright.data.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
