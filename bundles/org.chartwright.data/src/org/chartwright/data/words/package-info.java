/** What the words in column names mean, in five languages. It is shared by the product's own bundles, and is no API. */
@NonNullByDefault
package org.chartwright.data.words;

import org.eclipse.jdt.annotation.NonNullByDefault;
