/** The idiom scatter. Shows how two measures go together. */
@NonNullByDefault
package org.chartwright.idiom.scatter;

import org.eclipse.jdt.annotation.NonNullByDefault;
