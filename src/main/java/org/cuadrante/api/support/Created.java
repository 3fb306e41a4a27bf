package org.cuadrante.api.support;

import jakarta.ws.rs.core.Response;
import java.net.URI;

/** The reply to a request that made something: its id, and its address as the Location. */
public record Created(long id) {

  /** A 201, for something that is now at {@code collection/id}. */
  public Response in(String collection) {
    return Response.created(URI.create(collection + "/" + id)).entity(this).build();
  }
}
