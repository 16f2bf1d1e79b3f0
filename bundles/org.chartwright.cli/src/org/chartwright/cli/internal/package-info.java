/** The commands that read tables. */
@NonNullByDefault
package org.chartwright.cli.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
