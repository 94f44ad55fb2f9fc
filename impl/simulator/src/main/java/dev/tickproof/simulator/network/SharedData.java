package dev.tickproof.simulator.network;

import dev.tickproof.flight.ptp.StampCodec;
import dev.tickproof.mission.Mission;
import dev.tickproof.mission.PtpSpec;
import dev.tickproof.mission.TimingMethod;
import dev.tickproof.simulator.engine.Draws;
import dev.tickproof.simulator.engine.Timeline;
import dev.tickproof.simulator.outcome.Measure;
import dev.tickproof.simulator.outcome.Outcome;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * INF-1: each second's records and time code, from their makers through the host to a terminal of
 * the bus. After its time code a record holds the true second, which only the monitor reads.
 */
final class SharedData {
  private static final long SECOND_NS = 1_000_000_000L;

  private final Timeline timeline;
  private final Outcome outcome;
  private final PtpSpec ptp;
  private final LinkBudget links;
  private final ClockMonitor clocks;
  private final PayloadMonitor payloads;
  private final Draws draws;
  private final int starTracker;
  private final NetworkOscillator host;

  /** The clock of a payload that lives on the forwarded time code. */
  private final NetworkOscillator coarse;

  private final LabelPairing pairing = new LabelPairing();
  private final Alignment alignment = new Alignment();
  private final Map<SharedKind, Measure> delays = new EnumMap<>(SharedKind.class);
  private final Measure delayAndError;
  private boolean coarseIsFresh;
  private long busFreeNs;
  private long gnssEdgeNs;
  private long aligned;
  private long paired;

  SharedData(
      Mission mission,
      Timeline timeline,
      Outcome outcome,
      ClockMonitor clocks,
      PayloadMonitor payloads,
      Draws draws) {
    this.timeline = timeline;
    this.outcome = outcome;
    this.ptp = mission.ptp().orElseThrow();
    this.links = new LinkBudget(mission);
    this.clocks = clocks;
    this.payloads = payloads;
    this.draws = draws;
    this.starTracker = Topology.of(ptp.network()).starTracker();
    this.host = new NetworkOscillator(timeline, ptp, draws);
    this.coarse = new NetworkOscillator(timeline, ptp, draws);
    this.busFreeNs = timeline.nowNs();
    for (SharedKind kind : SharedKind.values()) {
      delays.put(
          kind,
          outcome.measure(
              "shared_delay_" + kind.key(),
              "INF-1",
              "Delay of the shared " + kind.key().replace('_', ' ')));
    }
    this.delayAndError =
        outcome.measure(
            "shared_delay_and_error",
            "INF-1",
            "Delay plus time error of a payload's shared data",
            ptp.sharedData().limit());
    outcome.count("shared_sets_aligned", () -> aligned);
    outcome.count("shared_labels_paired", () -> paired);
  }

  /** Called at each whole second, with the error of the GNSS's pulse. */
  void everySecond(long edgeNs) {
    long secondNs = timeline.nowNs();
    long pulseNs = host.clock().readingNs();
    gnssEdgeNs = edgeNs;
    host.everySecond();
    coarse.everySecond();
    pairing.onPulse(pulseNs);
    timeline.after(draws.nanosIn(ptp.sharedData().timeCodeLatency()), () -> takeTimeCode(secondNs));
    for (SharedKind kind : SharedKind.values()) {
      Station maker =
          clocks.station(kind == SharedKind.STAR_TRACKER ? starTracker : Network.SOURCE);
      if (kind.isFromPayload() && !maker.settled) {
        continue;
      }
      byte[] record = new byte[kind.bytes()];
      StampCodec.writeStamp(
          record,
          0,
          StampClock.asStamp(secondNs + (kind.isFromPayload() ? maker.errorNs() : 0)),
          0);
      ByteBuffer.wrap(record).putLong(StampCodec.STAMP_BYTES, secondNs);
      timeline.after(
          draws.nanosIn(kind.latency(ptp.sharedData())), () -> collect(kind, record, pulseNs));
    }
  }

  private void takeTimeCode(long codeNs) {
    if (isUp(Topology.SWITCH)) {
      pairing.onTimeCode(codeNs, host.clock().readingNs());
    } else {
      pairing.forgetTimeCode();
    }
    forward(StampCodec.STAMP_BYTES, () -> setCoarseClock(codeNs));
  }

  private void setCoarseClock(long codeNs) {
    if (coarseIsFresh) {
      payloads.erred(TimingMethod.FORWARDED_CODE, coarse.clock().errorNs());
    }
    coarse.clock().setError(codeNs - timeline.nowNs());
    coarseIsFresh = true;
    payloads.erred(TimingMethod.FORWARDED_CODE, coarse.clock().errorNs());
  }

  private void collect(SharedKind kind, byte[] record, long pulseNs) {
    if (kind == SharedKind.PLATFORM_POSITION && isUp(Topology.SWITCH) && pairing.hasTimeCode()) {
      if (pairing.pulseOf(Alignment.timeCodeNs(record)).equals(Optional.of(pulseNs))) {
        paired++;
      } else {
        outcome.violated(
            "INF-1",
            () -> "The host did not pair the platform's label with the pulse that it names.");
      }
    }
    forward(kind.bytes(), () -> deliver(kind, record));
  }

  /** Two switched hops, and then the bus, where frames queue. Each is stored and forwarded. */
  private void forward(int bytes, Runnable arrival) {
    long transitNs = ptp.pathDelay().plus(ptp.asymmetry()).toNanos();
    long frameNs = links.frameNs(bytes);
    Runnable overTheBus =
        () -> {
          busFreeNs = Math.max(busFreeNs, timeline.nowNs()) + frameNs;
          timeline.after(busFreeNs + transitNs - timeline.nowNs(), () -> arrive(arrival));
        };
    timeline.after(2 * (transitNs + frameNs), overTheBus);
  }

  private void arrive(Runnable arrival) {
    if (isUp(Topology.SWITCH) && isUp(Topology.BRIDGE) && isUp(Topology.TERMINAL)) {
      arrival.run();
    } else {
      coarseIsFresh = false;
    }
  }

  private boolean isUp(int node) {
    return clocks.station(node).clock != null;
  }

  private void deliver(SharedKind kind, byte[] record) {
    long delayNs = timeline.nowNs() - trueSecondNs(record);
    Station terminal = clocks.station(Topology.TERMINAL);
    Objects.requireNonNull(delays.get(kind)).sample(delayNs);
    if (kind.isFromPayload() && terminal.settled) {
      delayAndError.sample(delayNs + Math.abs(payloads.againstUtcNs(terminal.errorNs())));
    }
    if (kind == SharedKind.GNSS_POSITION) {
      labelDirectPulse(delayNs);
    }
    Collection<byte[]> set = alignment.add(kind, record);
    if (set.stream().anyMatch(other -> trueSecondNs(other) != trueSecondNs(record))) {
      outcome.violated(
          "INF-1", () -> "The terminal took records of different seconds for one set.");
    } else if (!set.isEmpty()) {
      aligned++;
    }
  }

  /** The payload gives the label to its last pulse, which it caught on a tick of its clock. */
  private void labelDirectPulse(long labelDelayNs) {
    long lagNs = draws.evenly(0, ptp.resolution().toNanos());
    payloads.erred(
        TimingMethod.DIRECT_PULSE, gnssEdgeNs - lagNs - labelDelayNs / SECOND_NS * SECOND_NS);
  }

  private static long trueSecondNs(byte[] record) {
    return ByteBuffer.wrap(record).getLong(StampCodec.STAMP_BYTES);
  }
}
