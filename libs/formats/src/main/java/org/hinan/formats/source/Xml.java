package org.hinan.formats.source;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;
import org.hinan.formats.values.Texts;
import org.hinan.network.task.BadInputException;

/** Opens XML safely: with no DTD or external entity, and with limits on nesting and on the size of any one piece. */
public final class Xml {

    private static final String JDK_LIMITS = "http://www.oracle.com/xml/jaxp/properties/";
    private static final int MAX_PIECE_BYTES = 8 << 20;

    private Xml() {}

    /** A reader to be driven by {@code next} and {@code getElementText}. */
    public static XMLStreamReader open(InputStream in) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(JDK_LIMITS + "maxElementDepth", Limits.MAX_NESTING);
        // With no DTD nothing can expand, and these limits would only count each &amp; of a large file.
        factory.setProperty(JDK_LIMITS + "totalEntitySizeLimit", 0);
        factory.setProperty(JDK_LIMITS + "maxGeneralEntitySizeLimit", 0);
        Meter meter = new Meter(in);
        return new StreamReaderDelegate(factory.createXMLStreamReader(meter)) {
            @Override
            public int next() throws XMLStreamException {
                meter.bytes = 0;
                int event = super.next();
                if (event == XMLStreamConstants.DTD) {
                    throw new BadInputException("The XML has a DOCTYPE, which map data never needs. Remove it.");
                }
                return event;
            }
        };
    }

    public static BadInputException malformed(XMLStreamException e) {
        String where =
                e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNumber();
        String why = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
        if (why.contains("maxElementDepth")) {
            return new Limits.ExceededException(
                    "The XML is nested over %d deep%s. Export it again.".formatted(Limits.MAX_NESTING, where));
        }
        return new BadInputException("The XML is truncated or malformed%s: %s".formatted(where, Texts.name(why)), e);
    }

    /** Counts the bytes of one event, because the parser holds a whole tag, comment or text in memory. */
    private static final class Meter extends FilterInputStream {

        long bytes;

        Meter(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = in.read(buffer, offset, length);
            bytes += count;
            Limits.require(bytes, MAX_PIECE_BYTES, "The XML", "bytes in one tag or text");
            return count;
        }
    }
}
