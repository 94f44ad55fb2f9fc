package dev.tickproof.conformance.pulses;

import dev.tickproof.checker.value.TlaValue;
import dev.tickproof.flight.core.Bus;
import dev.tickproof.mission.Mission;
import dev.tickproof.mission.PlatformSpec;
import dev.tickproof.simulator.engine.Draws;
import dev.tickproof.simulator.engine.TickClock;
import dev.tickproof.simulator.engine.Timeline;
import dev.tickproof.simulator.platform.Fate;
import dev.tickproof.simulator.pulses.PulseNodes;
import dev.tickproof.simulator.pulses.PulseSurroundings;
import dev.tickproof.simulator.pulses.PulseTiming;
import dev.tickproof.simulator.pulses.SimulatedPayload;
import dev.tickproof.simulator.pulses.SimulatedReceivers;
import dev.tickproof.simulator.pulses.SimulatedRelay;
import java.util.List;

/**
 * Runs the pulse chain alone through a schedule, with far more failed messages than a spacecraft
 * has.
 */
final class PulseBench implements SimulatedRelay.Traffic {
  private static final long START_NS = PulseRecorder.START.toNanos();
  private static final long TAG_EVERY_US = 900_000;
  private static final List<Fate> FAILURES =
      List.of(Fate.LOST, Fate.RESPONSE_LOST, Fate.CORRUPTED, Fate.BUSY);

  private final Timeline timeline = new Timeline(START_NS);
  private final Mission mission;
  private final PulseTiming timing;
  private final PulseSchedule schedule;
  private final Draws draws;

  PulseBench(Mission mission, PulseSchedule schedule) {
    this.mission = mission;
    this.timing = PulseTiming.of(mission.pulses().orElseThrow());
    this.schedule = schedule;
    this.draws = new Draws(schedule.seed());
  }

  List<TlaValue> run(PulseNodes nodes, long runUs) {
    TickClock counter = clock(SimulatedPayload.TICK_NS, mission.clock().driftPpb());
    TickClock ctu = clock(mission.clock().tick().toNanos(), PlatformSpec.of(mission).ctuDriftPpb());
    PulseRecorder recorder = new PulseRecorder(nodes).watching(timeline, counter);
    PulseSurroundings around = new PulseSurroundings(timeline, timing, draws::between, recorder);
    SimulatedPayload payload = new SimulatedPayload(around, recorder, counter);
    SimulatedReceivers receivers =
        new SimulatedReceivers(
            around, recorder, List.of(payload), draws.between(0, 999_000) * 1000);
    SimulatedRelay relay =
        new SimulatedRelay(around, recorder, ctu::untilTickNs, this, receivers, List.of(payload));
    relay.restart(draws.between(0, 999_000) * 1000);
    for (PulseSchedule.Upset upset : schedule.upsets()) {
      long lastsNs = upset.lastsUs() * 1000;
      Runnable action =
          switch (upset.kind()) {
            case OUTAGE -> () -> receivers.loseFix(lastsNs);
            case SWITCHOVER -> () -> receivers.switchOver(lastsNs);
            case RESET -> () -> relay.restart(lastsNs);
          };
      timeline.after(upset.atUs() * 1000, action);
    }
    for (long atUs = TAG_EVERY_US; atUs < runUs; atUs += TAG_EVERY_US) {
      timeline.after((atUs - draws.evenly(0, TAG_EVERY_US - 1)) * 1000, payload::tag);
    }
    // The models' budget of faults does not reach a second switchover, so every run ends with two.
    timeline.after((runUs - 2) * 1000, () -> receivers.switchOver(runUs * 1000));
    timeline.after((runUs - 1) * 1000, () -> receivers.switchOver(runUs * 1000));
    timeline.runUntil(START_NS + runUs * 1000);
    return recorder.steps();
  }

  private TickClock clock(long tickNs, long driftPpb) {
    return new TickClock(
        timeline, tickNs, draws.within(driftPpb), draws.between(0, 999) - START_NS);
  }

  @Override
  public Fate fateOn(Bus bus, int commandWord) {
    return draws.evenly(0, 99) < schedule.failPercent()
        ? FAILURES.get((int) draws.evenly(0, FAILURES.size() - 1))
        : Fate.DELIVERED;
  }

  @Override
  public long latencyUs(int commandWord) {
    return draws.between(0, timing.busWaitUs());
  }

  @Override
  public boolean answerReady() {
    return draws.evenly(0, 3) == 0;
  }
}
