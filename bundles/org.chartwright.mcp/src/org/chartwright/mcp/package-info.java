/** Serves the commands to assistants, by the Model Context Protocol. */
@NonNullByDefault
package org.chartwright.mcp;

import org.eclipse.jdt.annotation.NonNullByDefault;
