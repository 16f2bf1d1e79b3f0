/** The fitted models, and the named features that they are given. */
@NonNullByDefault
package org.chartwright.recommend.internal.models;

import org.eclipse.jdt.annotation.NonNullByDefault;
