package org.hinan.formats.citygml;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.hinan.formats.citygml.CityBuilding.Source;
import org.hinan.formats.crs.Crs;
import org.hinan.formats.features.Collector;
import org.hinan.formats.features.Figures;
import org.hinan.formats.source.Archive;
import org.hinan.formats.source.Limits;
import org.hinan.formats.source.SourceFile;
import org.hinan.formats.source.Xml;
import org.hinan.formats.values.Texts;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Progress;
import org.jspecify.annotations.Nullable;

/** Streams the buildings of one CityGML file or of many, holding one building at a time. */
public final class CityGmlReader {

    private static final int MAX_RING_CHARACTERS = 8 << 20;

    private final Collector into;
    private final XMLStreamReader xml;
    private final Tally tally;
    private Figures budget = new Figures();
    private int dimension = 3;

    /** What carries over from one file to the next. */
    private static final class Tally {
        int buildings;

        @Nullable
        String crs;

        @Nullable
        String lastSpelling;
    }

    private CityGmlReader(XMLStreamReader xml, Collector into, Tally tally) {
        this.xml = xml;
        this.into = into;
        this.tally = tally;
    }

    public static void read(SourceFile file, boolean crsIsGiven, Collector into, Progress progress) throws IOException {
        into.declareAll(PlateauCodes.HEADERS);
        into.useEpsgAxisOrder();
        Tally tally = new Tally();
        if (file.members().isEmpty()) {
            readOne(file.bytes(progress), into, tally);
        }
        double total =
                1.0 + file.members().stream().mapToLong(Archive.Entry::size).sum();
        long done = 0;
        for (Archive.Entry member : file.members()) {
            try {
                readOne(file.bytes(member, progress.part(done / total, (done + member.size()) / total)), into, tally);
            } catch (BadInputException e) {
                throw new BadInputException("In %s: %s".formatted(Texts.name(member.name()), e.getMessage()), e);
            }
            done += member.size();
        }
        if (tally.buildings == 0) {
            throw new BadInputException(
                    "The CityGML has no buildings. Of a PLATEAU download, give the files in udx/bldg.");
        }
        if (tally.crs == null && !crsIsGiven) {
            throw new BadInputException(
                    "The CityGML has no srsName. Name its system with 'crs': PLATEAU's is EPSG:6697.");
        }
        into.setCrs(tally.crs);
    }

    private static void readOne(InputStream content, Collector into, Tally tally) throws IOException {
        try (content) {
            XMLStreamReader xml = Xml.open(content);
            into.setEncoding(requireNonNullElse(xml.getEncoding(), "UTF-8").toUpperCase(Locale.ROOT));
            new CityGmlReader(xml, into, tally).readDocument();
        } catch (XMLStreamException e) {
            throw Xml.malformed(e);
        }
    }

    private void readDocument() throws XMLStreamException {
        if (!nextChild() || !xml.getLocalName().equals("CityModel")) {
            throw new BadInputException("The XML is not a CityModel. Leave it out.");
        }
        while (xml.hasNext()) {
            if (xml.next() != XMLStreamConstants.START_ELEMENT) {
                continue;
            }
            switch (xml.getLocalName()) {
                case "Envelope" -> noteSystem();
                case "Building" -> {
                    budget = new Figures();
                    for (CityBuilding building : readBuilding().resolved()) {
                        into.add(++tally.buildings, building.cells, building::footprint);
                    }
                }
                default -> {}
            }
        }
    }

    private CityBuilding readBuilding() throws XMLStreamException {
        budget.claim(0);
        CityBuilding building = new CityBuilding();
        String id = xml.getAttributeValue(null, "id");
        if (id != null) {
            building.cells.put("id", Texts.cut(id, Texts.MAX_NAME_LENGTH));
        }
        readChildren(building);
        return building;
    }

    /** Looks at any depth, since each version of PLATEAU wraps the structure in other elements. */
    private void readChildren(CityBuilding building) throws XMLStreamException {
        while (nextChild()) {
            String name = xml.getLocalName();
            switch (name) {
                case "lod0RoofEdge" -> readFaces(building.faces(Source.ROOF_EDGE), true);
                case "lod0FootPrint", "lod0MultiSurface" -> readFaces(building.faces(Source.FOOTPRINT), true);
                case "lod1Solid", "lod1MultiSurface" -> readFaces(building.faces(Source.BLOCK), true);
                case "GroundSurface" -> readFaces(building.faces(Source.GROUND_SURFACE), true);
                case "BuildingPart" -> building.parts.add(readBuilding());
                // These have values and surfaces of their own, which are not the building's.
                case "Room", "BuildingInstallation", "IntBuildingInstallation", "WallSurface", "RoofSurface" -> skip();
                case "Envelope" -> {
                    noteSystem();
                    skip();
                }
                default -> readOther(name, building);
            }
        }
    }

    private void readOther(String name, CityBuilding building) throws XMLStreamException {
        if (PlateauCodes.isValue(name)) {
            String where = "building " + (tally.buildings + 1);
            PlateauCodes.put(
                    name,
                    xml.getElementText().strip(),
                    building.cells,
                    what -> into.warnings().count(what, where));
        } else {
            readChildren(building);
        }
    }

    private void readFaces(Faces faces, boolean shell) throws XMLStreamException {
        while (nextChild()) {
            noteSystem();
            if (xml.getLocalName().equals("LinearRing")) {
                StringBuilder positions = new StringBuilder();
                while (nextChild()) {
                    noteSystem();
                    positions.append(xml.getElementText().replace(',', ' ')).append(' ');
                    Limits.require(positions.length(), MAX_RING_CHARACTERS, "One ring", "characters");
                }
                faces.addRing(shell, positions, dimension, budget);
            } else {
                readFaces(faces, !xml.getLocalName().equals("interior"));
            }
        }
    }

    private void noteSystem() {
        String stated = xml.getAttributeValue(null, "srsDimension");
        if (stated != null) {
            dimension = stated.equals("2") ? 2 : 3;
        }
        String name = xml.getAttributeValue(null, "srsName");
        if (name == null || name.equals(tally.crs) || name.equals(tally.lastSpelling)) {
            return;
        }
        if (tally.crs == null) {
            tally.crs = name;
        } else if (!Crs.parse("An srsName", name).isSameAs(Crs.parse("An srsName", tally.crs))) {
            throw new BadInputException("The buildings are in two coordinate systems, %s and %s. Import each by itself."
                    .formatted(Texts.quote(tally.crs), Texts.quote(name)));
        }
        tally.lastSpelling = name;
    }

    /** Moves to the start of the next child, or to the end of the element if it has no more. */
    private boolean nextChild() throws XMLStreamException {
        int event = xml.next();
        while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT) {
            event = xml.next();
        }
        return event == XMLStreamConstants.START_ELEMENT;
    }

    private void skip() throws XMLStreamException {
        while (nextChild()) {
            skip();
        }
    }
}
