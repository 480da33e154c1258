/** Each service's part of the OpenAPI document, made from its controllers, its records and their Javadoc. */
@NullMarked
package org.hinan.platform.openapi;

import org.jspecify.annotations.NullMarked;
