/** Several tables as one: what a source says of them, what an importer hands over, and the model that was found. */
@NonNullByDefault
package org.chartwright.data.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
