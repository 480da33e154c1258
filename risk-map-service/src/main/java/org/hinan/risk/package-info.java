/**
 * Which streets debris will block. This service writes areas, roads, buildings, scenarios, closures and link risk, and
 * serves the routes for jobs and keys.
 */
@NullMarked
package org.hinan.risk;

import org.jspecify.annotations.NullMarked;
