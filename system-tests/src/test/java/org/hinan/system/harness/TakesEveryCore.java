package org.hinan.system.harness;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.parallel.ResourceLock;

/**
 * Marks tests that would starve others, as a rush or a browser that draws maps does. They run last, and never beside the
 * cluster or the festival, which depend on time limits and so hold the same lock.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Order(Integer.MAX_VALUE)
@ResourceLock(TakesEveryCore.LOCK)
public @interface TakesEveryCore {
    String LOCK = "cores";
}
