/** The routes for the platform's own tables: jobs and keys. */
@NullMarked
package org.hinan.risk.admin;

import org.jspecify.annotations.NullMarked;
