/** The sentences and charts that say why two sets of rows differ. */
@NonNullByDefault
package org.chartwright.recommend.internal.account;

import org.eclipse.jdt.annotation.NonNullByDefault;
