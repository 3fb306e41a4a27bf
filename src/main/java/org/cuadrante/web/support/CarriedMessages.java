package org.cuadrante.web.support;

import jakarta.faces.application.FacesMessage;
import jakarta.faces.event.PhaseEvent;
import jakarta.faces.event.PhaseId;
import jakarta.faces.event.PhaseListener;
import java.util.List;
import java.util.stream.Stream;
import org.omnifaces.util.Faces;

/**
 * Carries messages across a redirect, to the next page that is opened. Faces' flash would give them
 * to the next request of any kind, and a poll or a field's delayed update can come first.
 */
public final class CarriedMessages implements PhaseListener {

  private static final long serialVersionUID = 1L;
  private static final String KEY = CarriedMessages.class.getName();

  static void keep() {
    List<FacesMessage> messages = Faces.getContext().getMessageList();
    if (!messages.isEmpty()) {
      Faces.setSessionAttribute(KEY, messages.toArray(FacesMessage[]::new));
    }
  }

  @Override
  public PhaseId getPhaseId() {
    return PhaseId.RENDER_RESPONSE;
  }

  @Override
  public void beforePhase(PhaseEvent event) {
    if (!Faces.isPostback()
        && Faces.hasSession()
        && Faces.getSessionMap().remove(KEY) instanceof FacesMessage[] carried) {
      Stream.of(carried).forEach(message -> event.getFacesContext().addMessage(null, message));
    }
  }
}
