/** The marks that several idioms share. */
@NonNullByDefault
package org.chartwright.chart.internal.layers;

import org.eclipse.jdt.annotation.NonNullByDefault;
