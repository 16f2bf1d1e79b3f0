/** Starts the product. It runs on the plain class path, before any framework does. */
@NonNullByDefault
package org.chartwright.launcher;

import org.eclipse.jdt.annotation.NonNullByDefault;
