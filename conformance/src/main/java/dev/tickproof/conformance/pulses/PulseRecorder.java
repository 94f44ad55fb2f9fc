package dev.tickproof.conformance.pulses;

import dev.tickproof.checker.value.RecordBuilder;
import dev.tickproof.checker.value.TlaValue;
import dev.tickproof.conformance.values.CallLog;
import dev.tickproof.conformance.values.SpecValues;
import dev.tickproof.flight.core.Bus;
import dev.tickproof.flight.pulses.LabelRelay;
import dev.tickproof.flight.pulses.LabelSource;
import dev.tickproof.flight.pulses.PayloadClock;
import dev.tickproof.mission.Mission;
import dev.tickproof.simulator.engine.TickClock;
import dev.tickproof.simulator.engine.Timeline;
import dev.tickproof.simulator.platform.Fate;
import dev.tickproof.simulator.pulses.PulseNodes;
import dev.tickproof.simulator.pulses.PulseObserver;
import dev.tickproof.simulator.pulses.PulseSurroundings;
import dev.tickproof.simulator.pulses.PulseTiming;
import dev.tickproof.simulator.pulses.SimulatedPayload;
import dev.tickproof.simulator.pulses.SimulatedReceivers;
import dev.tickproof.simulator.pulses.SimulatedRelay;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Runs the simulated parts through a schedule, and writes each step as TracePulses.tla reads it.
 */
final class PulseRecorder implements PulseObserver, PulseNodes, SimulatedRelay.Traffic {
  /** PulseSystem's epoch: the seconds wrap three seconds into a run. */
  private static final long START_NS = -3_000_000_000L;

  private static final long TAG_EVERY_US = 900_000;

  private final Timeline timeline = new Timeline(START_NS);
  private final CallLog log = new CallLog();
  private final List<TlaValue> steps = new ArrayList<>();
  private final Mission mission;
  private final PulseSchedule schedule;
  private final PulseNodes nodes;
  private final SplittableRandom random;
  private final TickClock counter;

  PulseRecorder(Mission mission, PulseSchedule schedule, PulseNodes nodes) {
    this.mission = mission;
    this.schedule = schedule;
    this.nodes = nodes;
    this.random = new SplittableRandom(schedule.seed());
    this.counter = clock(SimulatedPayload.TICK_NS);
  }

  List<TlaValue> run(long runUs) {
    PulseTiming timing = PulseTiming.of(mission.pulses().orElseThrow());
    PulseSurroundings around = new PulseSurroundings(timeline, timing, this::between, this);
    SimulatedPayload payload = new SimulatedPayload(around, this, counter);
    SimulatedReceivers receivers =
        new SimulatedReceivers(around, this, List.of(payload), between(0, 999_000) * 1000);
    SimulatedRelay relay =
        new SimulatedRelay(
            around,
            this,
            clock(mission.clock().tick().toNanos()),
            this,
            receivers,
            List.of(payload));
    relay.restart(between(0, 999_000) * 1000);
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
      timeline.after((atUs - random.nextLong(TAG_EVERY_US)) * 1000, payload::tag);
    }
    while (timeline.runNext(START_NS + runUs * 1000)) {
      // Each event records itself.
    }
    note(CallLog.event("end"));
    return steps;
  }

  /** Half of the values are ends, since faults hide there. */
  private long between(long min, long max) {
    if (random.nextBoolean()) {
      return random.nextBoolean() ? min : max;
    }
    return random.nextLong(min, max + 1);
  }

  private TickClock clock(long tickNs) {
    long driftPpb = mission.clock().driftPpb();
    return new TickClock(
        timeline, tickNs, between(-driftPpb, driftPpb), between(0, 999) - START_NS);
  }

  private void note(RecordBuilder step) {
    long us = (timeline.nowNs() - START_NS) / 1000;
    TlaValue time = TlaValue.record().with("s", us / 1_000_000).with("us", us % 1_000_000).build();
    TlaValue at =
        TlaValue.record().with("t", time).with("lead", counter.errorNs() + START_NS).build();
    steps.add(step.with("at", at).with("calls", TlaValue.seq(log.drain())).build());
  }

  @Override
  public void after(Event event) {
    RecordBuilder step = CallLog.event(SpecValues.of(event).asString());
    note(
        event == Event.PULSE
            ? step.with("second", Math.floorDiv(timeline.nowNs(), 1_000_000_000L))
            : step);
  }

  @Override
  public void after(LabelSource.Signal signal) {
    note(CallLog.event(SpecValues.of(signal).asString()));
  }

  @Override
  public void afterMessage(Fate fate, boolean answerReady) {
    note(
        CallLog.event("message")
            .with("fate", SpecValues.of(fate))
            .with("answerReady", answerReady));
  }

  @Override
  public Fate fateOn(Bus bus) {
    List<Fate> failures = List.of(Fate.LOST, Fate.RESPONSE_LOST, Fate.CORRUPTED, Fate.BUSY);
    return random.nextInt(100) < schedule.failPercent()
        ? failures.get(random.nextInt(failures.size()))
        : Fate.DELIVERED;
  }

  @Override
  public boolean answerReady() {
    return random.nextInt(4) == 0;
  }

  @Override
  public LabelSource receiver(LabelSource.Ports ports) {
    return new ReceiverTap(nodes, Optional.of(ports), log);
  }

  @Override
  public LabelRelay relay(LabelRelay.Ports ports) {
    return new RelayTap(nodes, Optional.of(ports), log);
  }

  @Override
  public PayloadClock payload(PayloadClock.Ports ports) {
    return new PayloadTap(nodes, Optional.of(ports), log);
  }
}
