package dev.tickproof.simulator.network;

import dev.tickproof.flight.ptp.StampCodec;
import dev.tickproof.mission.CorrectionSpec;
import dev.tickproof.mission.Mission;
import dev.tickproof.mission.PlatformSpec;
import dev.tickproof.mission.PtpSpec;
import dev.tickproof.mission.PulseSource;
import dev.tickproof.mission.Range;
import dev.tickproof.mission.SharedDataSpec;
import dev.tickproof.mission.TimingMethod;

/**
 * The worst that reaches a payload on the bridge's bus: its time (PTP-7) and the shared data
 * (INF-1).
 */
public final class PayloadBounds {
  /** Of the platform's pulse (Network §1.3.1). */
  static final long PLATFORM_EDGE_NS = 40;

  /** The host takes the nearest second, so it must know a pulse's time to better than this. */
  public static final long PAIRING_LIMIT_NS = 500_000_000L;

  private static final long SECOND_NS = 1_000_000_000L;

  private final PtpSpec ptp;
  private final SharedDataSpec data;
  private final PtpBounds bounds;
  private final LinkBudget links;
  private final long ctuErrorNs;

  public PayloadBounds(Mission mission) {
    this.ptp = mission.ptp().orElseThrow();
    this.data = ptp.sharedData();
    this.bounds = new PtpBounds(mission);
    this.links = new LinkBudget(mission);
    this.ctuErrorNs = ctuErrorNs(PlatformSpec.of(mission));
  }

  /** The time code is the CTU's: what a GPS correction may leave, and the drift until the next. */
  private static long ctuErrorNs(PlatformSpec platform) {
    if (!platform.corrects()) {
      return 0;
    }
    CorrectionSpec correction = platform.correction();
    long seconds =
        correction.period().plus(correction.periodTolerance()).plusNanos(SECOND_NS - 1).toSeconds();
    return correction.accuracy().toNanos() + seconds * platform.ctuDriftPpb();
  }

  /**
   * Against UTC. The host may switch pulses, so a payload that can do with either gets the worse.
   */
  public long errorNs(TimingMethod method) {
    long gnssNs = ptp.network().gnssPulseError().toNanos();
    long eitherNs = Math.max(gnssNs, ptp.sourceStep().toNanos() + PLATFORM_EDGE_NS);
    long chainNs = bounds.errorNs(PtpBounds.HOPS);
    long codeNs = data.timeCodeLatency().max().toNanos() + deliveryNs();
    return switch (method) {
      // A label that comes after the next pulse is taken for that pulse's.
      case DIRECT_PULSE ->
          gnssNs
              + ptp.resolution().toNanos()
              + delayNs(SharedKind.GNSS_POSITION) / SECOND_NS * SECOND_NS;
      case NETWORK_GNSS ->
          chainNs + (ptp.network().pulse() == PulseSource.GNSS ? gnssNs : eitherNs);
      case NETWORK_PLATFORM -> chainNs + eitherNs;
      case FORWARDED_CODE -> ctuErrorNs + codeNs + bounds.driftNs(SECOND_NS + codeNs);
    };
  }

  /** From the second that a record describes until the terminal has it. */
  public long delayNs(SharedKind kind) {
    return kind.latency(data).max().toNanos() + deliveryNs();
  }

  /** Of the data that payloads make, with either pulse. */
  public long delayAndErrorNs() {
    return delayNs(SharedKind.GNSS_POSITION) + errorNs(TimingMethod.NETWORK_PLATFORM);
  }

  /** How far the host can be wrong about when a pulse came, by the last time code that it got. */
  public long pairingErrorNs() {
    long codeNs = data.timeCodeLatency().max().toNanos();
    return codeNs + bounds.driftNs(SECOND_NS + codeNs + data.labelLatency().max().toNanos());
  }

  /** Three hops with the longest record, behind all the others that can be about at once. */
  private long deliveryNs() {
    long queueNs = atOnce(data.timeCodeLatency()) * links.frameNs(StampCodec.STAMP_BYTES);
    long longestNs = 0;
    for (SharedKind kind : SharedKind.values()) {
      queueNs += atOnce(kind.latency(data)) * links.frameNs(kind.bytes());
      longestNs = Math.max(longestNs, links.frameNs(kind.bytes()));
    }
    return queueNs + PtpBounds.HOPS * (ptp.pathDelay().plus(ptp.asymmetry()).toNanos() + longestNs);
  }

  private static long atOnce(Range latency) {
    return latency.max().minus(latency.min()).toSeconds() + 2;
  }
}
