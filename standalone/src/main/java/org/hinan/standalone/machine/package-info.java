/** What the launcher needs from the machine: its console, its programs, its ports and its PostgreSQL. */
@NullMarked
package org.hinan.standalone.machine;

import org.jspecify.annotations.NullMarked;
