package org.cuadrante.web.driver;

/** The address of a driver's calendar. */
public record Subscription(String address) {

  /** The same address in the form that makes a phone offer to subscribe. */
  public String webcal() {
    return address.replaceFirst("^https?", "webcal");
  }
}
