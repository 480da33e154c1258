package org.hinan.route.table;

import org.hinan.network.task.Check;

/**
 * A link of the caller's own network.
 *
 * @param id any text
 * @param from a node's id
 * @param to a node's id
 * @param length zero or more, in any one unit
 * @param risk zero or more
 */
public record TableLink(String id, String from, String to, double length, double risk) {
    private static final double MAX_WEIGHT = 1e12;
    private static final int MAX_ID_LENGTH = 200;

    public TableLink {
        Check.text("id", id, MAX_ID_LENGTH);
        Check.text("from", from, MAX_ID_LENGTH);
        Check.text("to", to, MAX_ID_LENGTH);
        Check.range("length", length, 0, MAX_WEIGHT);
        Check.range("risk", risk, 0, MAX_WEIGHT);
    }
}
