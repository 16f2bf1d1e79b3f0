/** Reads JSON and JSON Lines. */
@NonNullByDefault
package org.chartwright.importer.json;

import org.eclipse.jdt.annotation.NonNullByDefault;
