/** What tests against the running application are built on. */
package org.cuadrante.testing;
