package org.cuadrante.web.driver;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.cuadrante.access.Secret;
import org.cuadrante.model.text.NotFoundException;
import org.jspecify.annotations.Nullable;
import org.omnifaces.util.Faces;

/** How a driver has come to a page that takes posts: by their private link, or by signing in. */
@Named
@RequestScoped
public class Visit {
  @Inject private HttpServletRequest request;

  private @Nullable Secret link;
  private boolean dead;

  /** No other site knows the link's key, so the key itself shows that a post is not forged. */
  void byLink(Runnable openPage) {
    link = LinkPaths.secret(request);
    try {
      openPage.run();
    } catch (NotFoundException unknown) {
      dead = true;
      Faces.setResponseStatus(HttpServletResponse.SC_NOT_FOUND);
    }
  }

  void byAccount(Runnable openPage) {
    if (isAPost()) {
      FormToken.require(request);
    }
    openPage.run();
  }

  /** None for a driver who has signed in. */
  @Nullable Secret link() {
    return link;
  }

  boolean isAPost() {
    return request.getMethod().equals("POST");
  }

  /** Ends a post that has worked, so that reloading the page does not send it again. */
  void goOnTo(String address) {
    Faces.setResponseStatus(HttpServletResponse.SC_SEE_OTHER);
    Faces.getResponse().setHeader("Location", address);
    Faces.responseComplete();
  }

  /** Whether the link does not work. */
  public boolean isDead() {
    return dead;
  }

  public String getRosterAddress() {
    return request.getContextPath()
        + (link == null ? "/driver/roster.xhtml" : LinkPaths.page(link));
  }

  /** Empty for a driver who has signed in. */
  public String getKey() {
    return link == null ? "" : link.text();
  }

  /** Empty for a private link, which has no session. */
  public String getToken() {
    return link == null ? FormToken.ofSession() : "";
  }
}
