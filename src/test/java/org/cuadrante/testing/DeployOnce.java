package org.cuadrante.testing;

import java.util.List;
import org.jboss.arquillian.container.spi.client.container.DeploymentException;
import org.jboss.arquillian.container.spi.client.deployment.Deployment;
import org.jboss.arquillian.container.spi.client.deployment.DeploymentScenario;
import org.jboss.arquillian.container.spi.event.DeployManagedDeployments;
import org.jboss.arquillian.container.spi.event.UnDeployManagedDeployments;
import org.jboss.arquillian.container.spi.event.container.BeforeStop;
import org.jboss.arquillian.container.test.impl.client.deployment.event.GenerateDeployment;
import org.jboss.arquillian.core.api.InstanceProducer;
import org.jboss.arquillian.core.api.annotation.Inject;
import org.jboss.arquillian.core.api.annotation.Observes;
import org.jboss.arquillian.core.spi.EventContext;
import org.jboss.arquillian.core.spi.LoadableExtension;
import org.jboss.arquillian.test.spi.annotation.ClassScoped;

/**
 * Has Arquillian deploy the application once for all test classes, instead of once for each. Tests
 * stay apart by each working in a depot of its own.
 */
public class DeployOnce implements LoadableExtension {

  @Inject @ClassScoped private InstanceProducer<DeploymentScenario> ofThisClass;

  private DeploymentScenario shared;

  @Override
  public void register(ExtensionBuilder builder) {
    builder.observer(DeployOnce.class);
  }

  public void generateOnce(@Observes EventContext<GenerateDeployment> generation) {
    if (shared == null) {
      generation.proceed();
      shared = ofThisClass.get();
    }
    ofThisClass.set(shared);
  }

  public void deployOnce(@Observes EventContext<DeployManagedDeployments> deployment) {
    if (shared.deployments().stream().noneMatch(Deployment::isDeployed)) {
      deployment.proceed();
    }
  }

  public void stayDeployed(@Observes EventContext<UnDeployManagedDeployments> undeployment) {
    // Not proceeding is the point.
  }

  public void undeployAtLast(@Observes BeforeStop stop) throws DeploymentException {
    for (Deployment deployment : shared == null ? List.<Deployment>of() : shared.deployments()) {
      if (deployment.isDeployed()) {
        stop.getDeployableContainer().undeploy(deployment.getDescription().getTestableArchive());
      }
    }
  }
}
