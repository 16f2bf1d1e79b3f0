/** The sources of the questions that are worth asking of any table. */
@NonNullByDefault
package org.chartwright.recommend.internal.questions;

import org.eclipse.jdt.annotation.NonNullByDefault;
