/** The command that installs and removes plug-ins with p2. */
@NonNullByDefault
package org.chartwright.cli.plugins;

import org.eclipse.jdt.annotation.NonNullByDefault;
