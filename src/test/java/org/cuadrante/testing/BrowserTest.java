package org.cuadrante.testing;

import java.net.URL;
import org.jboss.arquillian.container.test.api.RunAsClient;
import org.jboss.arquillian.test.api.ArquillianResource;
import org.junit.jupiter.api.BeforeEach;

/** A test that drives the application from outside, in a browser that starts signed out. */
@RunAsClient
public abstract class BrowserTest extends DeployedTest {

  /** The application's address, ending in a slash. */
  @ArquillianResource protected URL base;

  protected Browser browser;

  @BeforeEach
  protected void openBrowser() {
    browser = new Browser(base);
  }
}
