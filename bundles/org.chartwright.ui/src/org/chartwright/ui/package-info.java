/** The workbench: its window, its start page and what its parts share. It paints scenes and edits specs, no more. */
@NonNullByDefault
package org.chartwright.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
