/** The OpenAPI document: that it is committed, true of the running suite, and no break with any release. */
@NullMarked
package org.hinan.system.contract;

import org.jspecify.annotations.NullMarked;
