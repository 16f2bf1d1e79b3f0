/** Reads Excel workbooks. */
@NonNullByDefault
package org.chartwright.importer.excel;

import org.eclipse.jdt.annotation.NonNullByDefault;
