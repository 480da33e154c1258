package org.hinan.route.api;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.hinan.network.geo.Position;
import org.hinan.network.task.Check;
import org.hinan.network.walk.Step;
import org.hinan.platform.json.Round;
import org.hinan.platform.route.Route;
import org.locationtech.jts.geom.Coordinate;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractHttpMessageConverter;
import org.springframework.http.converter.HttpMessageConverters;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Writes the safest route as GPX 1.1: its line as a track, its steps as a route, and the warnings as the description. */
class GpxRoutes extends AbstractHttpMessageConverter<RouteAnswer> {

    static final String TYPE = "application/gpx+xml";

    /** What XML 1.0 cannot hold, even escaped. A name from a user's file may have any of it. */
    private static final Pattern NOT_XML = Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]");

    /** Offers the format to Spring. */
    @Component
    static class Registration implements WebMvcConfigurer {

        @Override
        public void configureMessageConverters(HttpMessageConverters.ServerBuilder converters) {
            converters.configureMessageConvertersList(list -> list.add(new GpxRoutes()));
        }
    }

    GpxRoutes() {
        super(StandardCharsets.UTF_8, MediaType.valueOf(TYPE));
    }

    @Override
    protected boolean supports(Class<?> type) {
        return type == RouteAnswer.class;
    }

    @Override
    protected RouteAnswer readInternal(Class<? extends RouteAnswer> type, HttpInputMessage message) {
        throw new HttpMessageNotReadableException("A route is only ever an answer", message);
    }

    @Override
    protected void writeInternal(RouteAnswer answer, HttpOutputMessage message) throws IOException {
        try {
            XMLStreamWriter xml =
                    XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(message.getBody(), "UTF-8");
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeStartElement("gpx");
            xml.writeDefaultNamespace("http://www.topografix.com/GPX/1/1");
            xml.writeAttribute("version", "1.1");
            xml.writeAttribute("creator", "Hinan");
            write(answer.route(), String.join(" ", answer.warnings()), xml);
            xml.writeEndDocument();
            xml.flush();
        } catch (XMLStreamException failure) {
            throw new IOException(failure);
        }
    }

    private static void write(Route route, String warnings, XMLStreamWriter xml) throws XMLStreamException {
        String name = route.shelter() == null ? "Hinan" : route.shelter().name();
        xml.writeStartElement("rte");
        text(xml, "name", name);
        text(xml, "desc", warnings);
        for (Step step : route.steps()) {
            startPoint(xml, "rtept", step.position());
            text(xml, "name", step.instruction());
            xml.writeEndElement();
        }
        xml.writeEndElement();
        xml.writeStartElement("trk");
        text(xml, "name", name);
        text(xml, "desc", warnings);
        xml.writeStartElement("trkseg");
        for (Coordinate point : route.geometry().getCoordinates()) {
            startPoint(xml, "trkpt", Position.of(point));
            xml.writeEndElement();
        }
    }

    private static void startPoint(XMLStreamWriter xml, String element, Position position) throws XMLStreamException {
        xml.writeStartElement(element);
        xml.writeAttribute("lat", Check.plain(Round.degrees(position.lat())));
        xml.writeAttribute("lon", Check.plain(Round.degrees(position.lon())));
    }

    private static void text(XMLStreamWriter xml, String element, String text) throws XMLStreamException {
        if (!text.isEmpty()) {
            xml.writeStartElement(element);
            xml.writeCharacters(NOT_XML.matcher(text).replaceAll(" "));
            xml.writeEndElement();
        }
    }
}
