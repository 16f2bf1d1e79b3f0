/** One open table: its gallery, its fields and its import options. */
@NonNullByDefault
package org.chartwright.ui.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
