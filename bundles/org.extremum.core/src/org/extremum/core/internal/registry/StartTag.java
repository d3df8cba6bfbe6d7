package org.extremum.core.internal.registry;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The opening of an XML element. */
record StartTag(String name, Map<String, String> attributes) {
    /** A class of its own, so that the parser is loaded only for a document that {@link PlainXml} declines. */
    static final class Parser {
        private Parser() {}

        /** @throws IOException if the document is not well-formed */
        static List<StartTag> read(byte[] document) throws IOException {
            XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
            factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
            List<StartTag> tags = new ArrayList<>();
            try {
                XMLStreamReader xml = factory.createXMLStreamReader(new ByteArrayInputStream(document));
                while (xml.hasNext()) {
                    if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                        Map<String, String> attributes = new HashMap<>();
                        for (int k = 0; k < xml.getAttributeCount(); k++) {
                            attributes.put(xml.getAttributeLocalName(k), xml.getAttributeValue(k));
                        }
                        tags.add(new StartTag(xml.getLocalName(), attributes));
                    }
                }
            } catch (XMLStreamException malformed) {
                throw new IOException(malformed.getMessage(), malformed);
            }
            return tags;
        }
    }
}
