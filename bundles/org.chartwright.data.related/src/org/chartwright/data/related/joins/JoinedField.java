package org.chartwright.data.related.joins;

import org.chartwright.data.Column;
import org.chartwright.data.model.DataModel;

/**
 * A column of the joined table.
 *
 * @param sql its value, where its lookup's relation has its alias
 */
record JoinedField(Column column, Lookup lookup, String sql, DataModel.Origin origin) {}
