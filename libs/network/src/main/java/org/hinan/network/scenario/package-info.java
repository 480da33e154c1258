/** What a scenario lays over an unchanged street network: its parameters, each link's risk, and closures. */
@NullMarked
package org.hinan.network.scenario;

import org.jspecify.annotations.NullMarked;
