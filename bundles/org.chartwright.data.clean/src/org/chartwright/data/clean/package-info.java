/** The cleaning step that all file formats share. An importer hands over cells as text and gets a typed store back. */
@NonNullByDefault
package org.chartwright.data.clean;

import org.eclipse.jdt.annotation.NonNullByDefault;
