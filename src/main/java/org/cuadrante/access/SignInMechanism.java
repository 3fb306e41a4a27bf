package org.cuadrante.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.AuthenticationStatus;
import jakarta.security.enterprise.authentication.mechanism.http.HttpAuthenticationMechanism;
import jakarta.security.enterprise.authentication.mechanism.http.HttpMessageContext;
import jakarta.security.enterprise.credential.Credential;
import jakarta.security.enterprise.identitystore.CredentialValidationResult;
import jakarta.security.enterprise.identitystore.IdentityStoreHandler;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.util.Optional;
import java.util.Set;
import org.omnifaces.util.Servlets;

/**
 * Says who is calling. The session holds only a username, and the account is read again for each
 * request, so that a change to it takes effect at once.
 */
@ApplicationScoped
public class SignInMechanism implements HttpAuthenticationMechanism {

  private static final String SIGNED_IN = SignInMechanism.class.getName();

  @Inject private IdentityStoreHandler identityStores;
  @Inject private AccountStore accounts;

  @Override
  public AuthenticationStatus validateRequest(
      HttpServletRequest request, HttpServletResponse response, HttpMessageContext context) {
    Credential credential = context.getAuthParameters().getCredential();
    if (credential != null) {
      return signIn(credential, request, context);
    }
    if (request.getServletPath().startsWith("/jakarta.faces.resource")) {
      return context.doNothing();
    }
    Optional<Account> account = signedIn(request);
    if (account.isPresent()) {
      return context.notifyContainerAboutLogin(
          account.get().username(), Set.of(account.get().role().group()));
    }
    if (context.isProtected()) {
      Servlets.facesRedirect(
          request,
          response,
          "sign-in.xhtml?next=%s",
          Servlets.getRequestRelativeURI(request)
              + (request.getQueryString() == null ? "" : "?" + request.getQueryString()));
      return AuthenticationStatus.SEND_CONTINUE;
    }
    return context.doNothing();
  }

  private AuthenticationStatus signIn(
      Credential credential, HttpServletRequest request, HttpMessageContext context) {
    CredentialValidationResult result = identityStores.validate(credential);
    if (result.getStatus() != CredentialValidationResult.Status.VALID) {
      return AuthenticationStatus.SEND_FAILURE;
    }
    HttpSession session = request.getSession();
    request.changeSessionId();
    session.setAttribute(SIGNED_IN, result.getCallerPrincipal().getName());
    return context.notifyContainerAboutLogin(result);
  }

  private Optional<Account> signedIn(HttpServletRequest request) {
    return Optional.ofNullable(request.getSession(false))
        .map(session -> (String) session.getAttribute(SIGNED_IN))
        .flatMap(accounts::enabled);
  }
}
