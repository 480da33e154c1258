/**
 * The only public port. It routes calls to the services, and serves the pages and the one OpenAPI document. It has no
 * database and trusts nobody's word on a key: each service checks its own callers.
 */
@NullMarked
package org.hinan.gateway;

import org.jspecify.annotations.NullMarked;
