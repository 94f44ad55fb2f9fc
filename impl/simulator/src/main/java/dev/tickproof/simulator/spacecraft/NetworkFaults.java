package dev.tickproof.simulator.spacecraft;

import dev.tickproof.mission.Mission;
import dev.tickproof.mission.PtpSpec;
import dev.tickproof.mission.Scenario;
import dev.tickproof.mission.ScenarioAction;
import dev.tickproof.simulator.network.PtpBounds;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Draws faults of the payload network that stay within the assumptions of its spec. */
public final class NetworkFaults {
  private static final long NANOS_PER_MICRO = 1000;
  private static final int MOST_FAULTS = 24;

  private final PtpSpec ptp;
  private final PtpBounds bounds;
  private final int lostMessages;
  private final SplittableRandom random;
  private final long periodNs;

  private NetworkFaults(Mission mission, SplittableRandom random) {
    this.ptp = mission.ptp().orElseThrow();
    this.bounds = new PtpBounds(mission);
    this.lostMessages = mission.faults().lostMessages();
    this.random = random;
    this.periodNs = ptp.period().toNanos();
  }

  /** None if the mission has no {@code ptp} section. A hundred periods have room for about five. */
  public static List<Scenario.Event> draw(
      Mission mission, SplittableRandom random, Duration networkTime) {
    return mission.ptp().isEmpty()
        ? List.of()
        : new NetworkFaults(mission, random).within(networkTime.toNanos());
  }

  /** Each fault leaves time for a prompt round on every hop, which ends its row. */
  private List<Scenario.Event> within(long lengthNs) {
    List<Scenario.Event> events = new ArrayList<>();
    long spreadNs = Math.max(8 * periodNs, 2 * lengthNs / MOST_FAULTS);
    long atNs = next(0, spreadNs);
    while (atNs < lengthNs && events.size() < MOST_FAULTS) {
      ScenarioAction action = action(lengthNs - atNs, lengthNs);
      events.add(new Scenario.Event(micros(atNs), action));
      long lastsNs =
          action instanceof ScenarioAction.FramesFail frames
              ? frames.late().toNanos() + frames.count() * periodNs
              : 0;
      if (action instanceof ScenarioAction.NodeRestart) {
        lastsNs = ptp.restartTime().toNanos();
      }
      atNs = next(atNs + lastsNs + (PtpBounds.HOPS + 2) * periodNs, spreadNs);
    }
    return events;
  }

  /**
   * Rounds are a small part of the time, so most faults aim at those that follow the source's Sync.
   */
  private long next(long earliestNs, long spreadNs) {
    long periods = (earliestNs + random.nextLong(spreadNs) + periodNs - 1) / periodNs;
    return periods * periodNs
        + random.nextLong(random.nextInt(4) == 0 ? periodNs : 3 * bounds.roundTimeNs());
  }

  /** A node that would not be back in time goes down only near the end. */
  private ScenarioAction action(long leftNs, long lengthNs) {
    int kind = random.nextInt(lostMessages == 0 ? 2 : 8);
    if (kind == 0 && (2 * ptp.restartTime().toNanos() < leftNs || 4 * leftNs < lengthNs)) {
      return new ScenarioAction.NodeRestart(oneOf(ScenarioAction.NetworkNode.values()));
    }
    if (kind <= 1) {
      return new ScenarioAction.PulseSwitch();
    }
    int count = 1 + random.nextInt(lostMessages);
    ScenarioAction.FrameFault fault = oneOf(ScenarioAction.FrameFault.values());
    long latestNs = bounds.lifetimeNs() - ptp.pathDelay().plus(ptp.asymmetry()).toNanos();
    if (fault == ScenarioAction.FrameFault.LOST || fault == ScenarioAction.FrameFault.CORRUPTED) {
      return new ScenarioAction.FramesFail(fault, count, Duration.ZERO);
    }
    return latestNs < NANOS_PER_MICRO
        ? new ScenarioAction.FramesFail(ScenarioAction.FrameFault.LOST, count, Duration.ZERO)
        : new ScenarioAction.FramesFail(
            fault, count, micros(Math.max(NANOS_PER_MICRO, Math.min(lateNs(latestNs), latestNs))));
  }

  /** A late frame comes within its round, at its place in the next, near that, or at any time. */
  private long lateNs(long latestNs) {
    long roundNs = bounds.roundTimeNs();
    return switch (random.nextInt(4)) {
      case 0 -> random.nextLong(2 * roundNs);
      case 1 -> periodNs;
      case 2 -> periodNs + random.nextLong(-roundNs, roundNs);
      default -> random.nextLong(latestNs);
    };
  }

  private <T> T oneOf(T[] choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static Duration micros(long ns) {
    return Duration.ofNanos(ns / NANOS_PER_MICRO * NANOS_PER_MICRO);
  }
}
