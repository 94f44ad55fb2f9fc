package dev.tickproof.conformance.pulses;

import dev.tickproof.checker.value.TlaValue;
import dev.tickproof.mission.DistributionSpec;
import dev.tickproof.mission.Guard;
import dev.tickproof.mission.Mission;
import dev.tickproof.mission.PlatformSpec;
import dev.tickproof.mission.PulseSpec;
import dev.tickproof.mission.RestoreSpec;
import dev.tickproof.simulator.pulses.PulseTiming;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A mission as the constants of PulseMission.tla. */
public final class PulseConstants {
  private PulseConstants() {}

  public static Map<String, TlaValue> of(Mission mission) {
    PulseSpec pulses = mission.pulses().orElseThrow();
    PulseTiming timing = PulseTiming.of(pulses);
    Map<String, TlaValue> constants = new TreeMap<>();
    constants.put("ReceiverAddress", TlaValue.of(pulses.address()));
    constants.put("TicksPerSecond", TlaValue.of(mission.clock().ticksPerSecond()));
    constants.put("CtuDriftPpb", TlaValue.of(PlatformSpec.of(mission).ctuDriftPpb()));
    constants.put("DriftPpb", TlaValue.of(mission.clock().driftPpb()));
    constants.put("StabilityPpb", TlaValue.of(pulses.stabilityPpb()));
    constants.put("LatencyMin", TlaValue.of(timing.latencyMinUs()));
    constants.put("LatencyMax", TlaValue.of(timing.latencyMaxUs()));
    constants.put("OfferMin", TlaValue.of(timing.offerMinUs()));
    constants.put("OfferMax", TlaValue.of(timing.offerMaxUs()));
    constants.put("PollMicros", TlaValue.of(timing.pollUs()));
    constants.put("BusWait", TlaValue.of(timing.busWaitUs()));
    constants.put("OtherMessage", TlaValue.of(otherMessageUs(mission)));
    constants.put("OutageSeconds", TlaValue.of(timing.outageSeconds()));
    constants.put("WindowSeconds", TlaValue.of(timing.windowSeconds()));
    constants.put("AccuracyNs", TlaValue.of(pulses.accuracy().toNanos()));
    constants.put("FreshLabel", TlaValue.of(mission.guarded(Guard.FRESH_LABEL)));
    constants.put("ConfirmPulse", TlaValue.of(mission.guarded(Guard.CONFIRM_PULSE)));
    return constants;
  }

  private static long otherMessageUs(Mission mission) {
    return Stream.concat(
            mission.restore().map(RestoreSpec::sendLatency).stream(),
            mission.distribution().map(DistributionSpec::latency).stream())
        .mapToLong(latency -> (latency.max().toNanos() + 999) / 1000)
        .max()
        .orElse(0);
  }
}
