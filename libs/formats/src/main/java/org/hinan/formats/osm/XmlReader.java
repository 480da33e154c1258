package org.hinan.formats.osm;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.hinan.formats.values.Texts;
import org.hinan.network.task.BadInputException;

/** Reads OSM XML as the main API, Overpass and JOSM write it. It loads no DTD and no external entity. */
final class XmlReader {

    private static final String JDK_LIMITS = "http://www.oracle.com/xml/jaxp/properties/";
    private static final int MAX_NESTING = 32;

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
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(JDK_LIMITS + "maxElementDepth", MAX_NESTING);
        // With no DTD nothing can expand, and these limits would only count each &amp; of a large file.
        factory.setProperty(JDK_LIMITS + "totalEntitySizeLimit", 0);
        factory.setProperty(JDK_LIMITS + "maxGeneralEntitySizeLimit", 0);
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            String encoding = Objects.requireNonNullElse(xml.getEncoding(), "UTF-8");
            new XmlReader(xml, data).readDocument();
            return encoding.toUpperCase(Locale.ROOT);
        } catch (XMLStreamException e) {
            String where =
                    e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNumber();
            String why = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
            throw new BadInputException("The XML is truncated or malformed%s: %s".formatted(where, Texts.name(why)), e);
        }
    }

    private void readDocument() throws XMLStreamException {
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.DTD) {
                throw new BadInputException("The XML has a DOCTYPE, which OSM files never need. Remove it.");
            }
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
            throw new BadInputException("The extract is incomplete. The server that made it said %s. Download it again."
                    .formatted(Texts.quote(remark)));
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
        String name = xml.getLocalName();
        if (name.equals("tag")) {
            tags.add(attribute("k"));
            tags.add(attribute("v"));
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
