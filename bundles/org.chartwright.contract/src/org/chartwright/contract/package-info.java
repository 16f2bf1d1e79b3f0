/** The tests that every idiom must pass, and the tables that they use, for plug-in authors to run on their own. */
@NonNullByDefault
package org.chartwright.contract;

import org.eclipse.jdt.annotation.NonNullByDefault;
