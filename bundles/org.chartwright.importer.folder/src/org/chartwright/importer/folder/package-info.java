/** The importer of folders and lists of files. */
@NonNullByDefault
package org.chartwright.importer.folder;

import org.eclipse.jdt.annotation.NonNullByDefault;
