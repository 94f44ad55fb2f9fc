package dev.tickproof.simulator.spacecraft;

import dev.tickproof.flight.core.Bus;
import dev.tickproof.flight.core.PayloadQuality;
import dev.tickproof.flight.core.PayloadTag;
import dev.tickproof.mission.Durations;
import dev.tickproof.mission.Mission;
import dev.tickproof.mission.PulseSpec;
import dev.tickproof.mission.ScenarioAction;
import dev.tickproof.simulator.engine.Crystal;
import dev.tickproof.simulator.engine.Draws;
import dev.tickproof.simulator.engine.TickClock;
import dev.tickproof.simulator.engine.Timeline;
import dev.tickproof.simulator.outcome.Measure;
import dev.tickproof.simulator.outcome.Outcome;
import dev.tickproof.simulator.outcome.Series;
import dev.tickproof.simulator.platform.Fate;
import dev.tickproof.simulator.platform.Happening;
import dev.tickproof.simulator.platform.Platform;
import dev.tickproof.simulator.pulses.PulseNodes;
import dev.tickproof.simulator.pulses.PulseObserver;
import dev.tickproof.simulator.pulses.PulseSurroundings;
import dev.tickproof.simulator.pulses.PulseTiming;
import dev.tickproof.simulator.pulses.SimulatedPayload;
import dev.tickproof.simulator.pulses.SimulatedReceivers;
import dev.tickproof.simulator.pulses.SimulatedRelay;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * The receivers' pulse, the CTU's relay on the platform's bus, and four payloads that tag an event
 * each second.
 */
final class PulsePart implements Part, SimulatedRelay.Traffic {
  private static final List<String> PAYLOADS =
      List.of("detector_he", "detector_me", "detector_le", "controller");
  private static final long SECOND_NS = 1_000_000_000L;
  private static final long MICROSECOND_NS = 1000;

  private final Timeline timeline;
  private final Draws draws;
  private final Platform platform;
  private final Outcome outcome;
  private final long busWaitNs;
  private final List<SimulatedPayload> payloads = new ArrayList<>();
  private final List<Series> series = new ArrayList<>();
  private final SimulatedReceivers receivers;
  private final SimulatedRelay relay;
  private final Measure tagError;
  private final Runnable tagging = this::tag;
  private final LabelSupply supply;
  private long degradedTags;

  PulsePart(
      Voyage voyage,
      Timeline timeline,
      Draws draws,
      PlatformPart host,
      Outcome outcome,
      Taps taps) {
    Mission mission = voyage.mission();
    PulseSpec pulses = mission.pulses().orElseThrow();
    PulseTiming timing = PulseTiming.of(pulses);
    this.timeline = timeline;
    this.draws = draws;
    this.platform = host.platform();
    this.outcome = outcome;
    this.busWaitNs = timing.busWaitUs() * MICROSECOND_NS;
    this.supply = new LabelSupply(timeline, pulses);
    this.tagError =
        outcome.measure("tag_error", "PPS-4", "The error of a good time tag", pulses.accuracy());

    TickClock first = counter(mission, pulses);
    PulseNodes tapped = taps.pulseNodes(mission);
    PulseSurroundings heard =
        new PulseSurroundings(
            timeline, timing, draws::between, taps.pulseObserver(timeline, first));
    PulseSurroundings unheard =
        new PulseSurroundings(timeline, timing, draws::between, PulseObserver.NONE);
    for (String name : PAYLOADS) {
      payloads.add(
          payloads.isEmpty()
              ? new SimulatedPayload(heard, tapped, first)
              : new SimulatedPayload(
                  unheard, PulseNodes.flight(mission), counter(mission, pulses)));
      series.add(
          outcome.series(
              name,
              "The error of its time tags. The limit applies to those that it marks good.",
              pulses.accuracy(),
              voyage.length()));
    }
    receivers =
        new SimulatedReceivers(heard, tapped, payloads, draws.between(0, 999_000) * MICROSECOND_NS);
    relay = new SimulatedRelay(heard, tapped, platform::untilCtuTickNs, this, receivers, payloads);
    host.listen(this::followTheCtu);
    scheduleTag(timeline.nowNs());
    outcome.count("degraded_tags", () -> degradedTags);
  }

  /**
   * It starts from 0. Its rate moves by less than the stability over a window and an outage of a
   * day each.
   */
  private TickClock counter(Mission mission, PulseSpec pulses) {
    long days = 1 + pulses.calibrationWindow().plus(pulses.maxOutage()).multipliedBy(2).toDays();
    return new Crystal(timeline, draws, mission.clock().driftPpb(), pulses.stabilityPpb() / days)
        .clock(SimulatedPayload.TICK_NS, draws.between(0, MICROSECOND_NS - 1) - timeline.nowNs());
  }

  /** The relay is a task of the CTU, and acts on whole microseconds. */
  private void followTheCtu(CtuStepSeen step) {
    if (step.happening() instanceof Happening.Booted) {
      supply.resume();
      relay.restart(Math.floorMod(-step.nowNs(), MICROSECOND_NS));
    } else if (step.happening() instanceof Happening.WentDown) {
      supply.halt();
      relay.halt();
    }
  }

  private void scheduleTag(long secondNs) {
    timeline.after(
        secondNs + draws.evenly(0, 999_999) * MICROSECOND_NS - timeline.nowNs(), tagging);
  }

  private void tag() {
    long nowNs = timeline.nowNs();
    boolean mustBeGood = supply.keepsTagsGood();
    for (int i = 0; i < payloads.size(); i++) {
      PayloadTag tag = payloads.get(i).tag();
      if (mustBeGood && tag.quality() != PayloadQuality.GOOD) {
        outcome.violated(
            "PPS-4",
            () ->
                "A payload gave up its accuracy, although it had a whole window of labels and no outage beyond pps.max_outage.");
      }
      if (tag.quality() != PayloadQuality.UNTIMED) {
        long errorNs = TickClock.wrapped(tag.seconds() * SECOND_NS + tag.nanos() - nowNs);
        series.get(i).sample(nowNs, errorNs);
        judge(tag, errorNs);
      }
    }
    scheduleTag(nowNs - Math.floorMod(nowNs, SECOND_NS) + SECOND_NS);
  }

  private void judge(PayloadTag tag, long errorNs) {
    if (tag.quality() != PayloadQuality.GOOD) {
      degradedTags++;
      return;
    }
    tagError.sample(errorNs);
    if (Math.abs(errorNs) > SECOND_NS / 2
        && Math.floorMod(errorNs + SECOND_NS / 1000, SECOND_NS) < SECOND_NS / 500) {
      outcome.violated(
          "PPS-3",
          () ->
              "A label was paired with the wrong pulse, so a tag was "
                  + Durations.format(Duration.ofNanos(errorNs))
                  + " off.");
    }
  }

  @Override
  public void inflict(ScenarioAction action) {
    supply.note(action);
    if (action instanceof ScenarioAction.GpsOutage outage) {
      receivers.loseFix(outage.lasting().toNanos());
    } else if (action instanceof ScenarioAction.ReceiverSwitchover switchover) {
      receivers.switchOver(switchover.lasting().toNanos());
    }
  }

  @Override
  public Fate fateOn(Bus bus, int commandWord) {
    return platform.fateOfOtherMessage(bus, commandWord);
  }

  @Override
  public long latencyUs(int commandWord) {
    return (platform.latencyOfOtherMessageNs(commandWord, busWaitNs) + MICROSECOND_NS - 1)
        / MICROSECOND_NS;
  }
}
