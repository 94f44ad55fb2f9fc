package dev.tickproof.simulator.platform;

import dev.tickproof.flight.core.Peer;
import dev.tickproof.flight.ctu.Ctu;
import dev.tickproof.flight.ctu.CtuNode;
import dev.tickproof.flight.ctu.CtuPorts;
import dev.tickproof.flight.ctu.CtuSettings;
import dev.tickproof.flight.terminal.TerminalNode;
import dev.tickproof.flight.terminal.TerminalPorts;
import dev.tickproof.flight.terminal.TerminalSettings;
import dev.tickproof.flight.terminal.TimeSource;
import dev.tickproof.mission.AnswerMode;
import dev.tickproof.mission.Guard;
import dev.tickproof.mission.Mission;
import dev.tickproof.mission.RestoreSpec;
import dev.tickproof.mission.Terminal;
import dev.tickproof.mission.TerminalKind;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Turns a mission's durations into the ticks with which the flight nodes are set up. */
final class FlightNodes implements Nodes {
  private final long tickNs;
  private final CtuSettings ctu;
  private final Map<Integer, TerminalSettings> sources = new HashMap<>();

  FlightNodes(Mission mission) {
    RestoreSpec restore = mission.restore().orElseThrow();
    tickNs = mission.clock().tick().toNanos();
    boolean byServiceRequest = restore.answer() == AnswerMode.SERVICE_REQUEST;
    ctu =
        new CtuSettings(
            mission.clock().ticksPerSecond(),
            restore.stores().stream().map(FlightNodes::peer).toList(),
            restore.sources().stream().map(FlightNodes::peer).toList(),
            ticksCovering(restore.waitTime()),
            ticksNearest(restore.sendCompensation()),
            byServiceRequest,
            ticksCovering(restore.pollPeriod()),
            ticksCovering(restore.refreshPeriod()),
            mission.guarded(Guard.FRESH_DIFFERENCE),
            mission.guarded(Guard.HOLD_DISTRIBUTION));
    for (Terminal source : restore.sources()) {
      sources.put(
          source.address(),
          new TerminalSettings(
              peer(source),
              mission.clock().ticksPerSecond(),
              ticksNearest(restore.computeCompensation()),
              byServiceRequest,
              mission.guarded(Guard.FRESH_DIFFERENCE),
              mission.guarded(Guard.SOURCE_VALIDITY)));
    }
  }

  @Override
  public Ctu ctu(CtuPorts ports) {
    return new CtuNode(ctu, ports);
  }

  @Override
  public TimeSource source(int address, TerminalPorts ports) {
    return new TerminalNode(Objects.requireNonNull(sources.get(address), "source"), true, ports);
  }

  private static Peer peer(Terminal terminal) {
    return new Peer(terminal.address(), terminal.kind() == TerminalKind.FOLLOWER);
  }

  private long ticksCovering(Duration span) {
    return (span.toNanos() + tickNs - 1) / tickNs;
  }

  private long ticksNearest(Duration span) {
    return (span.toNanos() + tickNs / 2) / tickNs;
  }
}
