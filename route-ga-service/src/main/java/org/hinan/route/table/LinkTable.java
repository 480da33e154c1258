package org.hinan.route.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hinan.network.graph.Graph;
import org.hinan.network.task.BadInputException;
import org.hinan.route.search.GraphRoute;
import org.hinan.route.search.RouteProblem;
import org.hinan.route.search.Terminal;

/** Numbers a table of links as a graph, and names the routes over it again. */
public final class LinkTable {
    private final Map<String, Integer> nodeNumbers = new HashMap<>();
    private final List<String> nodeIds = new ArrayList<>();
    private final List<TableLink> arcLinks = new ArrayList<>();
    private final RouteProblem problem;

    /** Refuses a repeated link id, and a {@code from} or {@code to} that no link touches. */
    public LinkTable(List<TableLink> links, boolean directed, String from, String to) {
        Map<String, Integer> rows = new HashMap<>();
        Graph.Builder graph = new Graph.Builder();
        for (TableLink link : links) {
            Integer earlier = rows.putIfAbsent(link.id(), rows.size());
            if (earlier != null) {
                throw new BadInputException("'links[%d].id' is '%s', as in 'links[%d]'. Give each link its own id."
                        .formatted(rows.size(), link.id(), earlier));
            }
            graph.addArc(number(link.from()), number(link.to()));
            arcLinks.add(link);
            if (!directed) {
                graph.addArc(number(link.to()), number(link.from()));
                arcLinks.add(link);
            }
        }
        problem = new RouteProblem(
                graph.build(nodeIds.size()),
                arcLinks.stream().mapToDouble(TableLink::length).toArray(),
                arcLinks.stream().mapToDouble(TableLink::risk).toArray(),
                List.of(terminal("from", from)),
                List.of(terminal("to", to)));
    }

    public RouteProblem problem() {
        return problem;
    }

    public List<String> linksOf(GraphRoute route) {
        return Arrays.stream(route.arcs())
                .mapToObj(arc -> arcLinks.get(arc).id())
                .toList();
    }

    public List<String> nodesOf(GraphRoute route) {
        List<String> nodes = new ArrayList<>();
        nodes.add(nodeIds.get(problem.starts().get(route.start()).node()));
        for (int arc : route.arcs()) {
            nodes.add(nodeIds.get(problem.graph().head(arc)));
        }
        return nodes;
    }

    private int number(String node) {
        return nodeNumbers.computeIfAbsent(node, id -> {
            nodeIds.add(id);
            return nodeIds.size() - 1;
        });
    }

    private Terminal terminal(String field, String node) {
        Integer number = nodeNumbers.get(node);
        if (number == null) {
            throw new BadInputException("'%s' is '%s', and no link has that node. Give the 'from' or 'to' of a link."
                    .formatted(field, node));
        }
        return Terminal.at(number);
    }
}
