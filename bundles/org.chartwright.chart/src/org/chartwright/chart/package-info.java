/** Chart specs, the idioms that draw them, the data that they show, and the exporters that write them. */
@NonNullByDefault
package org.chartwright.chart;

import org.eclipse.jdt.annotation.NonNullByDefault;
