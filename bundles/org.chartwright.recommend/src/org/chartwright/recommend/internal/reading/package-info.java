/** Works out what a table is: its shape, the roles of its columns, their ties and families, and its target. */
@NonNullByDefault
package org.chartwright.recommend.internal.reading;

import org.eclipse.jdt.annotation.NonNullByDefault;
