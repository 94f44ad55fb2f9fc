package dev.tickproof.simulator.network;

import dev.tickproof.mission.NetworkPayload;
import dev.tickproof.mission.PtpSpec;
import dev.tickproof.mission.PulseSource;
import dev.tickproof.mission.TimingMethod;
import dev.tickproof.simulator.engine.Timeline;
import dev.tickproof.simulator.outcome.Measure;
import dev.tickproof.simulator.outcome.Outcome;
import dev.tickproof.simulator.outcome.Series;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** PTP-7: the time that each method gives at a terminal of the bus, against each payload's need. */
final class PayloadMonitor {
  private final Timeline timeline;
  private final Outcome outcome;
  private final PulseSource chosen;
  private final Map<TimingMethod, Measure> methods = new EnumMap<>(TimingMethod.class);
  private final List<Watched> payloads = new ArrayList<>();
  private PulseSource pulse;
  private long edgeNs;

  private record Watched(TimingMethod method, Measure measure, Series series) {}

  PayloadMonitor(PtpSpec ptp, Timeline timeline, Outcome outcome, Duration length) {
    this.timeline = timeline;
    this.outcome = outcome;
    this.chosen = ptp.network().pulse();
    this.pulse = chosen;
    for (TimingMethod method : TimingMethod.values()) {
      methods.put(
          method,
          outcome.measure(
              "utc_" + method.key(), "PTP-7", "Error against UTC by " + method.phrase()));
    }
    for (NetworkPayload payload : ptp.payloads()) {
      String id = "network_payload_" + payload.name();
      payloads.add(
          new Watched(
              payload.method(),
              outcome.measure(
                  id, "PTP-7", "Error of " + payload.name() + " against UTC", payload.need()),
              outcome.series(
                  id,
                  "The payload's time minus UTC, against its need. It uses "
                      + payload.method().phrase()
                      + ".",
                  payload.need(),
                  length)));
      outcome.note(payload.recommendation());
    }
  }

  /** The source follows this pulse, whose last edge was this far from its mean. */
  void follows(PulseSource source, long newEdgeNs) {
    pulse = source;
    edgeNs = newEdgeNs;
    if (isFallenBack()
        && payloads.stream().anyMatch(each -> each.method() == TimingMethod.NETWORK_GNSS)) {
      outcome.note(
          "While the platform's pulse stood in for the GNSS's, the payloads that rely on network_gnss were not judged.");
    }
  }

  private boolean isFallenBack() {
    return pulse == PulseSource.PLATFORM && chosen == PulseSource.GNSS;
  }

  /** The network is taken to pass on the error of each edge in full. */
  long againstUtcNs(long clockErrorNs) {
    return clockErrorNs + edgeNs;
  }

  void networkErred(long clockErrorNs) {
    long errorNs = againstUtcNs(clockErrorNs);
    report(
        pulse == PulseSource.GNSS ? TimingMethod.NETWORK_GNSS : TimingMethod.NETWORK_PLATFORM,
        errorNs);
    judge(TimingMethod.NETWORK_PLATFORM, errorNs);
    if (!isFallenBack()) {
      judge(TimingMethod.NETWORK_GNSS, errorNs);
    }
  }

  void erred(TimingMethod method, long errorNs) {
    report(method, errorNs);
    judge(method, errorNs);
  }

  private void report(TimingMethod method, long errorNs) {
    Objects.requireNonNull(methods.get(method)).sample(errorNs);
  }

  private void judge(TimingMethod method, long errorNs) {
    for (Watched payload : payloads) {
      if (payload.method() == method) {
        payload.measure().sample(errorNs);
        payload.series().sample(timeline.nowNs(), errorNs);
      }
    }
  }
}
