/** The road restoration problem: who can repair what and when, and what a schedule costs in lost accessibility. */
@NullMarked
package org.hinan.restoration.model;

import org.jspecify.annotations.NullMarked;
