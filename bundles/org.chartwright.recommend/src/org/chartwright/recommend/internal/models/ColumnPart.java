package org.chartwright.recommend.internal.models;

/** A part that an analyst may give a column. Each has a model, and a sense among the {@link WordSenses}. */
public enum ColumnPart {
    /** The table is about it. */
    TARGET,
    /** A story explains it. */
    EXPLAINED,
    /** A story explains something by it. */
    EXPLAINING,
    /** It is no data, as an id is none. */
    UNUSABLE
}
