package org.hinan.route.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.hinan.route.search.GraphRoute;
import org.hinan.route.search.RouteSearch;
import org.junit.jupiter.api.Test;

class LinkTableTest {
    // A --x--> B <--y-- C
    private static final List<TableLink> LINKS =
            List.of(new TableLink("x", "A", "B", 1, 0), new TableLink("y", "C", "B", 2, 0));

    @Test
    void linksRunBothWaysUnlessDirected() {
        LinkTable table = new LinkTable(LINKS, false, "A", "C");
        try (RouteSearch twoWay = new RouteSearch(table.problem());
                RouteSearch oneWay = new RouteSearch(new LinkTable(LINKS, true, "A", "C").problem())) {
            GraphRoute route = twoWay.shortest().orElseThrow();
            assertThat(table.linksOf(route)).containsExactly("x", "y");
            assertThat(table.nodesOf(route)).containsExactly("A", "B", "C");
            assertThat(oneWay.shortest()).isEmpty();
        }
    }

    @Test
    void refusalsNameTheField() {
        assertThatThrownBy(() -> new LinkTable(LINKS, false, "A", "Z")).hasMessageContaining("'to' is 'Z'");
        assertThatThrownBy(() -> new LinkTable(List.of(LINKS.get(0), LINKS.get(1), LINKS.get(0)), false, "A", "B"))
                .hasMessageContaining("'links[2].id' is 'x', as in 'links[0]'");
        assertThatThrownBy(() -> new TableLink("x", "A", "B", -1, 0)).hasMessageContaining("'length' is -1");
        assertThatThrownBy(() -> new TableLink("x", "A", "B", 1, Double.NaN)).hasMessageContaining("'risk'");
    }
}
