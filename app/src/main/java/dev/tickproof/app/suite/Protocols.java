package dev.tickproof.app.suite;

import dev.tickproof.app.platform.PlatformProtocol;
import dev.tickproof.app.protocol.Protocol;
import dev.tickproof.app.ptp.PtpProtocol;
import dev.tickproof.app.pulses.PulseProtocol;
import java.util.List;

/** Every protocol. Their checks start in this order, so the slowest come first. */
public final class Protocols {
  private Protocols() {}

  public static List<Protocol> all() {
    return List.of(new PlatformProtocol(), new PulseProtocol(), new PtpProtocol());
  }
}
