package org.chartwright.data.model;

import java.util.List;
import java.util.function.Function;
import org.chartwright.data.Source;
import org.chartwright.data.Store;

/**
 * One table of a file.
 *
 * @param name that of its sheet or database table; empty if the file holds no other
 * @param ofDatabase whether someone designed it as a table of its own, so that like columns alone do not stack it
 * @param declared the foreign keys that the file declares for it
 * @param reader opens it under a source's options and types
 */
public record Part(String name, boolean ofDatabase, List<Link> declared, Function<Source, Store> reader) {}
