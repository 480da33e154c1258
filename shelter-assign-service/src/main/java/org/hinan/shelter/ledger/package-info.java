/**
 * The live state of an area: who has registered, which places they hold, and what staff say of each shelter. It knows
 * nothing of plans.
 */
@NullMarked
package org.hinan.shelter.ledger;

import org.jspecify.annotations.NullMarked;
