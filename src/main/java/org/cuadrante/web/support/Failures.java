package org.cuadrante.web.support;

import jakarta.ejb.EJBAccessException;
import jakarta.persistence.OptimisticLockException;
import jakarta.servlet.http.HttpServletResponse;
import org.cuadrante.model.text.ConflictException;
import org.cuadrante.model.text.ForbiddenException;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.NotFoundException;
import org.cuadrante.storage.Outage;
import org.omnifaces.util.Exceptions;
import org.primefaces.csp.CspException;

/** Says what an exception means to the user, however deeply the container has wrapped it. */
final class Failures {

  private Failures() {}

  static int status(Throwable failure) {
    if (Exceptions.is(failure, NotFoundException.class)) {
      return HttpServletResponse.SC_NOT_FOUND;
    }
    if (Exceptions.is(failure, ForbiddenException.class)
        || Exceptions.is(failure, EJBAccessException.class)) {
      return HttpServletResponse.SC_FORBIDDEN;
    }
    if (Exceptions.is(failure, ConflictException.class)
        || Exceptions.is(failure, OptimisticLockException.class)) {
      return HttpServletResponse.SC_CONFLICT;
    }
    if (Exceptions.is(failure, InvalidInputException.class)
        || Exceptions.is(failure, CspException.class)) {
      return HttpServletResponse.SC_BAD_REQUEST;
    }
    return Outage.caused(failure)
        ? HttpServletResponse.SC_SERVICE_UNAVAILABLE
        : HttpServletResponse.SC_INTERNAL_SERVER_ERROR;
  }
}
