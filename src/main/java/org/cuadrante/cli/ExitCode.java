package org.cuadrante.cli;

/** How a command ended, as other programs rely on it. */
final class ExitCode {
  static final int DONE = 0;
  static final int PLAN_HAS_FAULTS = 1;
  static final int BAD_INPUT = 2;
  static final int NO_PLAN_FITS = 3;

  /** A defect of the program, or too little memory: {@code EX_SOFTWARE} of sysexits.h. */
  static final int FAILED = 70;

  private ExitCode() {}
}
