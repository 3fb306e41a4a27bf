package org.cuadrante.web.access;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.security.enterprise.AuthenticationStatus;
import jakarta.security.enterprise.SecurityContext;
import jakarta.security.enterprise.authentication.mechanism.http.AuthenticationParameters;
import jakarta.security.enterprise.credential.UsernamePasswordCredential;
import java.util.List;
import org.cuadrante.access.FirstAccount;
import org.cuadrante.access.Pause;
import org.cuadrante.access.WrongPasswords;
import org.cuadrante.model.text.Message;
import org.cuadrante.web.support.Address;
import org.cuadrante.web.support.Feedback;
import org.cuadrante.web.support.LocalAddress;
import org.omnifaces.util.Faces;

/** Signs in, and goes on to the page that was asked for. */
@Named
@RequestScoped
public class SignInPage {

  @Inject private SecurityContext security;
  @Inject private FirstAccount firstAccount;
  @Inject private WrongPasswords wrongPasswords;
  @Inject private Feedback feedback;

  private String username = "";
  private String password = "";

  public void signIn() {
    enter(username, password, LocalAddress.orStartPage(Address.text("next").orElse(null)));
  }

  /** Signs in and goes to a local address, or says why not. */
  public void enter(String name, String secret, String destination) {
    AuthenticationParameters credential =
        AuthenticationParameters.withParams()
            .credential(new UsernamePasswordCredential(name, secret));
    if (security.authenticate(Faces.getRequest(), Faces.getResponse(), credential)
        == AuthenticationStatus.SUCCESS) {
      Address.goTo(Faces.getRequestContextPath() + destination);
    } else {
      feedback.problems(
          null,
          List.of(
              wrongPasswords
                  .pause(name)
                  .map(Pause::message)
                  .orElse(Message.of("access.wrongPassword"))));
    }
  }

  public void signOut() {
    Faces.invalidateSession();
    Address.goTo("sign-in.xhtml");
  }

  public boolean isAwaitingSetUp() {
    return firstAccount.awaitsSetUp();
  }

  public String getUsername() {
    return username;
  }

  public void setUsername(String username) {
    this.username = username;
  }

  public String getPassword() {
    return password;
  }

  public void setPassword(String password) {
    this.password = password;
  }
}
