/**
 * Long work as database rows, which any replica can pick up, which survive a restart, and which can be cancelled. A
 * service adds a kind of job by declaring a {@link org.hinan.platform.job.JobHandler} bean.
 */
@NullMarked
package org.hinan.platform.job;

import org.jspecify.annotations.NullMarked;
