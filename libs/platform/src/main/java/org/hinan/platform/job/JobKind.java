package org.hinan.platform.job;

/**
 * A kind of job.
 *
 * @param name stored with each job, so it must not change between releases
 */
public record JobKind<R, T>(Queue queue, String name, Class<R> request, Class<T> result) {}
