package org.transitplan.cli.messages;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;
import org.transitplan.reports.text.Terminal;

/** The plans and their expectations as JUnit XML, which CI services show as tests. */
public final class JUnitReport {
  private record Case(String plan, String name, double seconds, @Nullable String failure) {}

  private final List<Case> cases = new ArrayList<>();

  /** Adds a test; {@code failure} is null if it passed. */
  public void add(String plan, String name, double seconds, @Nullable String failure) {
    cases.add(new Case(plan, name, seconds, failure));
  }

  public String xml(String suite) {
    StringWriter text = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeCharacters("\n");
      xml.writeStartElement("testsuite");
      xml.writeAttribute("name", Terminal.safe(suite));
      xml.writeAttribute("tests", String.valueOf(cases.size()));
      xml.writeAttribute(
          "failures", String.valueOf(cases.stream().filter(each -> each.failure != null).count()));
      xml.writeAttribute("errors", "0");
      for (Case each : cases) {
        write(each, xml);
      }
      xml.writeCharacters("\n");
      xml.writeEndDocument();
      xml.close();
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    return text + "\n";
  }

  private static void write(Case each, XMLStreamWriter xml) throws XMLStreamException {
    xml.writeCharacters("\n  ");
    xml.writeStartElement("testcase");
    xml.writeAttribute("classname", Terminal.safe(each.plan));
    xml.writeAttribute("name", each.name);
    xml.writeAttribute("time", String.format(Locale.ROOT, "%.3f", each.seconds));
    if (each.failure != null) {
      xml.writeEmptyElement("failure");
      xml.writeAttribute("message", Terminal.safe(each.failure));
    }
    xml.writeEndElement();
  }
}
