/** The default method's enumeration, the relations between fields, scoring and selection. */
@NonNullByDefault
package org.chartwright.recommend.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
