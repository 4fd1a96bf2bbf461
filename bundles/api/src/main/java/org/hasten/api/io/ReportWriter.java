package org.hasten.api.io;

import java.io.IOException;
import java.io.OutputStream;
import org.hasten.api.display.Document;
import org.osgi.annotation.versioning.ProviderType;

/** The service that makes reports. */
@ProviderType
public interface ReportWriter {
  /** Writes all of the document as one HTML file that opens offline. The stream stays open. */
  void write(Document document, OutputStream out) throws IOException;
}
