package org.hinan.formats.osm;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.hinan.formats.source.Limits;
import org.hinan.formats.source.Xml;
import org.hinan.formats.values.Texts;
import org.hinan.network.task.BadInputException;

/** Reads OSM XML as the main API, Overpass and JOSM write it. It loads no DTD and no external entity. */
final class XmlReader {

    /** OpenStreetMap itself allows 255. */
    private static final int MAX_TAG_LENGTH = 1000;

    private final XMLStreamReader xml;
    private final OsmData data;
    private final List<String> tags = new ArrayList<>();
    private final LongList nodes = new LongArrayList();
    private final List<OsmData.Member> members = new ArrayList<>();

    private XmlReader(XMLStreamReader xml, OsmData data) {
        this.xml = xml;
        this.data = data;
    }

    /** Adds a document's elements to the data, and returns its encoding. */
    static String read(InputStream in, OsmData data) {
        try {
            XMLStreamReader xml = Xml.open(in);
            String encoding = Objects.requireNonNullElse(xml.getEncoding(), "UTF-8");
            new XmlReader(xml, data).readDocument();
            return encoding.toUpperCase(Locale.ROOT);
        } catch (XMLStreamException e) {
            throw Xml.malformed(e);
        }
    }

    private void readDocument() throws XMLStreamException {
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                String name = xml.getLocalName();
                switch (name) {
                    case "node", "way", "relation" -> readElement(name);
                    case "remark", "error" -> readRemark(name);
                    default -> {}
                }
            }
        }
    }

    /** A server that gives up halfway still closes the document properly, and says so only here. */
    private void readRemark(String name) throws XMLStreamException {
        String remark = xml.getElementText().strip();
        if (name.equals("error") || remark.contains("error")) {
            throw OsmData.incomplete(remark);
        }
    }

    private void readElement(String name) throws XMLStreamException {
        long id = whole("id");
        double lon = degrees("lon");
        double lat = degrees("lat");
        boolean deleted =
                attribute("action").equals("delete") || attribute("visible").equals("false");
        readChildren();
        if (deleted) {
            return;
        }
        Tags read = tags.isEmpty() ? Tags.NONE : new Tags(tags);
        switch (name) {
            case "node" -> data.addNode(id, lon, lat, read);
            case "way" -> data.addWay(id, nodes.toLongArray(), read);
            default -> data.addRelation(id, List.copyOf(members), read);
        }
    }

    private void readChildren() throws XMLStreamException {
        tags.clear();
        nodes.clear();
        members.clear();
        int depth = 1;
        while (depth > 0) {
            int event = xml.next();
            if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                if (depth == 1) {
                    readChild();
                }
                depth++;
            }
        }
    }

    private void readChild() {
        Limits.require(
                nodes.size() + members.size() + 1L,
                Limits.MAX_SHAPE_VERTICES,
                "One way or relation",
                "nodes or members");
        String name = xml.getLocalName();
        if (name.equals("tag")) {
            Limits.require(tags.size() / 2, Limits.MAX_COLUMNS, "One element", "tags");
            tags.add(Texts.cut(attribute("k"), MAX_TAG_LENGTH));
            tags.add(Texts.cut(attribute("v"), MAX_TAG_LENGTH));
        } else if (name.equals("nd")) {
            long node = whole("ref");
            nodes.add(node);
            // Overpass's "out geom" puts positions here instead of listing the nodes.
            if (!attribute("lon").isEmpty()) {
                data.addNode(node, degrees("lon"), degrees("lat"), Tags.NONE);
            }
        } else if (name.equals("member") && attribute("type").equals("way")) {
            members.add(new OsmData.Member(whole("ref"), attribute("role").equals("inner")));
        }
    }

    private String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    private long whole(String name) {
        try {
            return Long.parseLong(attribute(name));
        } catch (NumberFormatException e) {
            throw notNumber(name, e);
        }
    }

    private double degrees(String name) {
        String text = attribute(name);
        try {
            return text.isEmpty() ? Double.NaN : Double.parseDouble(text);
        } catch (NumberFormatException e) {
            throw notNumber(name, e);
        }
    }

    private BadInputException notNumber(String name, NumberFormatException cause) {
        return new BadInputException(
                "Line %d: '%s' is %s, which is not a number. Export the extract again."
                        .formatted(xml.getLocation().getLineNumber(), name, Texts.quote(attribute(name))),
                cause);
    }
}
