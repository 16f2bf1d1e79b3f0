/** The idiom bubble. Shows how two measures go together, with a third as area. */
@NonNullByDefault
package org.chartwright.idiom.bubble;

import org.eclipse.jdt.annotation.NonNullByDefault;
