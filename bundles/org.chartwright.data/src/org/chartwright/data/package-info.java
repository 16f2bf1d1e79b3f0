/**
 * Tables, their typed fields, the queries that they answer, and the importers that open them.
 *
 * <p>A value is a {@link Double} or a {@link String}. A time is a {@code Double} of seconds since 1970, without a zone.
 */
@NonNullByDefault
package org.chartwright.data;

import org.eclipse.jdt.annotation.NonNullByDefault;
