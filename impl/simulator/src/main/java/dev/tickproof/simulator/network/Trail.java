package dev.tickproof.simulator.network;

/**
 * What a monitor knows of a round, as the history of PtpStation.tla. It travels with the frames,
 * and no node can read it. Stamps are in nanoseconds.
 *
 * @param slaveSteps how often the slave's clock had jumped when the Sync arrived
 * @param stepped the master's clock jumped between T1 and T4
 * @param punctual neither the Sync nor the Delay_Req was late
 */
record Trail(
    Origin origin, long t2, long slaveSteps, long t3, long t4, boolean stepped, boolean punctual) {
  static final Trail NONE = of(new Origin(0, 0, false, false, 0, 0, 0));

  /** The master when the Sync left. */
  record Origin(
      long beganNs, long errorNs, boolean timed, boolean settled, long era, long steps, long t1) {}

  static Trail of(Origin origin) {
    return new Trail(origin, 0, 0, 0, 0, false, true);
  }

  Trail syncArrived(long stampNs, long steps, boolean late) {
    return new Trail(origin, stampNs, steps, 0, 0, false, !late);
  }

  Trail requestLeft(long stampNs) {
    return new Trail(origin, t2, slaveSteps, stampNs, 0, false, punctual);
  }

  Trail requestArrived(long stampNs, long masterSteps, boolean late) {
    return new Trail(
        origin, t2, slaveSteps, t3, stampNs, masterSteps != origin.steps(), punctual && !late);
  }
}
