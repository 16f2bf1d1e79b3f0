/** The command line. Not API: scripts use its commands, flags and JSON. */
@NonNullByDefault
package org.chartwright.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
