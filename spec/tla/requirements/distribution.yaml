# Distribution. ../requirements.yaml explains the keys.
requirements:
  - id: DIS-1
    title: The time is broadcast once a period, on each bus in turn
    text: The CTU broadcasts its time every distribution.period, give or take distribution.period_tolerance (1 s ± 125 ms in the paper), on buses A and B in turn. The code names the instant of its last bit.
    paper: hxmt
    section: §1, §4
    ours: It applies while the time is restored. The code is right to within distribution.accuracy. The period is counted by a timer, so a correction does not move it.
    premises: [DistributionProperties.BroadcastsAgainInRealTime]
    always:
      DistributionProperties.TimeIsBroadcastEveryPeriod: A broadcast can come late, or never.
      DistributionProperties.HandingOutGoesOn: The time is restored, but no broadcast or no update is planned.
      DistributionProperties.BroadcastHasRoomForTheBus: The drift over a period and the messages ahead on the bus exceed the broadcast's tolerance.
    every_step:
      DistributionProperties.BroadcastIsNotEarly: A broadcast came early.
      DistributionProperties.BusesTakeTurns: Two broadcasts in a row went out on the same bus.
      DistributionProperties.BroadcastNamesItsLastBit: A broadcast code is further from the instant of its last bit than distribution.accuracy.

  - id: DIS-2
    title: The AOCC is sent the time once a period
    text: Each terminal that follows the CTU is sent the time every restore.refresh_period (a minute in the paper).
    paper: hxmt
    section: §1
    ours: It applies while the time is restored. The time is also sent at once after a forced or a central correction.
    premises: [DistributionProperties.UpdatesAgainInRealTime]
    always:
      DistributionProperties.FollowersAreSentTheTimeEveryPeriod: An update can come late, or never.
      DistributionProperties.HandingOutGoesOn: The time is restored, but no broadcast or no update is planned.
      CorrectionProperties.CopiesFollowALargeCorrection: After a large correction the followers and the stores keep the old time, which a reset would bring back.
    every_step:
      DistributionProperties.FollowersAreSentTheRightTime: A follower took an update with more error than its latency explains.

  - id: DIS-3
    title: The clock goes on without the stable signal
    text: When the stable 40 kHz signal fails, the CTU counts on with its internal oscillator.
    paper: hxmt
    section: §1
    ours: It returns to the stable signal when that comes back. Every timer of the CTU is checked at the internal oscillator's rate error, distribution.backup_drift.
    premises: [DistributionProperties.LosesTheSignal]
    always:
      DistributionProperties.ClockCountsOnAWorkingOscillator: The CTU is not counting on the oscillator that it should.
