package org.cuadrante.testing;

import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.extension.ExtendWith;

/** A test that needs the application running. Its methods run inside the server, and may inject. */
@ExtendWith(ArquillianExtension.class)
public abstract class DeployedTest {

  /** The password of {@code admin}, which the build gives to the server. */
  public static final String ADMIN_PASSWORD = System.getenv("CUADRANTE_ADMIN_PASSWORD");

  @Deployment
  public static WebArchive application() {
    return TestArchive.build();
  }
}
