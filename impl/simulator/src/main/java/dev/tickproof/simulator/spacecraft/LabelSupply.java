package dev.tickproof.simulator.spacecraft;

import dev.tickproof.mission.PulseSpec;
import dev.tickproof.mission.ScenarioAction;
import dev.tickproof.simulator.engine.Timeline;
import java.time.Duration;

/**
 * Works out from the faults alone whether the payloads have had what they need to tag accurately
 * (PPS-4).
 */
final class LabelSupply {
  /** For the first pulses and labels after a fault, besides two latencies. */
  private static final Duration RECOVERY = Duration.ofSeconds(5);

  private final Timeline timeline;
  private final long recoveryNs;
  private final long windowNs;
  private final long outageNs;
  private long faultsEndNs;
  private long lastSuppliedNs;
  private boolean ctuUp;
  private boolean calibrated;

  LabelSupply(Timeline timeline, PulseSpec pulses) {
    this.timeline = timeline;
    this.recoveryNs = RECOVERY.plus(pulses.labelLatency().max().multipliedBy(2)).toNanos();
    this.windowNs = pulses.calibrationWindow().toNanos();
    this.outageNs = pulses.maxOutage().toNanos();
    this.faultsEndNs = timeline.nowNs();
    this.lastSuppliedNs = timeline.nowNs();
  }

  void halt() {
    ctuUp = false;
  }

  void resume() {
    ctuUp = true;
    disturb(Duration.ZERO);
  }

  void note(ScenarioAction action) {
    if (action instanceof ScenarioAction.GpsOutage outage) {
      disturb(outage.lasting());
    } else if (action instanceof ScenarioAction.ReceiverSwitchover switchover) {
      disturb(switchover.lasting());
    } else if (action instanceof ScenarioAction.BusFails fails) {
      disturb(fails.lasting());
    } else if (action instanceof ScenarioAction.Silent silent) {
      disturb(silent.lasting());
    } else if (action instanceof ScenarioAction.Busy busy) {
      disturb(busy.lasting());
    }
  }

  private void disturb(Duration lasting) {
    faultsEndNs = Math.max(faultsEndNs, timeline.nowNs() + lasting.toNanos());
  }

  /** To be asked about once a second. Every doubt goes to the payload's side. */
  boolean keepsTagsGood() {
    long nowNs = timeline.nowNs();
    long quietNs = nowNs - faultsEndNs - recoveryNs;
    if (ctuUp && quietNs > 0) {
      lastSuppliedNs = nowNs;
      calibrated |= quietNs > windowNs;
    }
    calibrated &= nowNs - lastSuppliedNs <= outageNs;
    return calibrated;
  }
}
