package org.cuadrante.api.support;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;

/** A reply that is a file. */
public final class Attachment {

  private Attachment() {}

  /** The name must be safe in a header; the content is bytes or a stream. */
  public static Response of(String fileName, String mediaType, Object content) {
    return Response.ok(content, mediaType)
        .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + fileName + "\"")
        .build();
  }
}
