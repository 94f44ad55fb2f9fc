---------------------------- MODULE CorrectionCore -----------------------------
(* Correction as a whole: the ground's commands, the central correction, and  *)
(* how the GPS, central and uniform corrections keep out of each other's way. *)
EXTENDS GpsCore, UniformCore

CONSTANTS
    \* The guard against H9: enabled or disabled is important data, like the uniform mode.
    \* @type: Bool;
    SaveCorrectionMode,
    \* The guard against H10: a GPS correction drops the central one that is waiting.
    \* @type: Bool;
    DropOvertakenCentral

\* @typedef
TelecommandOrder == {"enable", "disable", "force", "central", "uniform", "unknown"}

\* A telecommand as the codec read it. `by` is for "central", the rest for "uniform".
\* @typedef
Telecommand == [order: TelecommandOrder, by: Time, uniform: UniformMode, interval: Int]

\* `central` waits for the next whole second, and is NoTime when nothing does.
\* @typedef
Correction == [mode: CorrectionMode, gps: Gps, uniform: Uniform, central: Time]

\* `now` is what the clock reads once the commands are carried out. `setsTime` marks a forced
\* or a central correction, which may be of any size.
\* @typedef
CorrectionStep == [correction: Correction, commands: Seq(Command), now: Time, setsTime: BOOLEAN]

\* @type: Correction;
NoCorrection == [mode |-> [autonomous |-> TRUE, uniform |-> "stopped", interval |-> 0],
                 gps |-> NoGps, uniform |-> NoUniform, central |-> NoTime]

\* @type: (Correction, Seq(Command), Time) => CorrectionStep;
LOCAL Plain(correction, commands, now) ==
    [correction |-> correction, commands |-> commands, now |-> now, setsTime |-> FALSE]

\* @type: (Correction, Seq(Command), UniformWait, Time) => CorrectionStep;
LOCAL Waiting(correction, commands, wait, now) ==
    Plain([correction EXCEPT !.uniform = wait.uniform], commands \o wait.commands, now)

\* @type: (Correction) => Seq(Command);
Showing(correction) ==
    <<[kind |-> "show", mode |-> correction.mode, lockedOut |-> correction.gps.lockedOut]>>

\* @type: (Telecommand) => Bool;
LOCAL IsWellFormed(telecommand) ==
    CASE telecommand.order = "central" -> IsLegal(telecommand.by)
      [] telecommand.order = "uniform" -> (telecommand.uniform = "stopped") <=> (telecommand.interval = 0)
      [] OTHER -> telecommand.order # "unknown"

\* @type: (CorrectionMode, Telecommand) => CorrectionMode;
LOCAL WithUniform(mode, telecommand) ==
    [mode EXCEPT !.uniform = telecommand.uniform, !.interval = telecommand.interval]

\* COR-7. Important data holds the two telecommands that would set the mode again.
\* @type: (Telecommand, Telecommand) => Correction;
Recall(switch, uniform) ==
    LET mode == [NoCorrection.mode EXCEPT !.autonomous = ~(SaveCorrectionMode /\ switch.order = "disable")]
    IN  [NoCorrection EXCEPT
            !.mode = IF uniform.order = "uniform" /\ IsWellFormed(uniform) THEN WithUniform(mode, uniform)
                     ELSE mode]

\* No correction runs during a restore, whose own exchange it would disturb.
\* @type: (Correction, Time) => CorrectionStep;
OnRestoreEnded(correction, now) ==
    Waiting(correction, StartPeriod, ScheduleUniform(correction.mode, now), now)

\* @type: (Correction, CorrectionMode, Bool, Time) => CorrectionStep;
LOCAL SetMode(correction, mode, restoring, now) ==
    LET next     == [correction EXCEPT !.mode = mode, !.gps.lockedOut = @ /\ mode.autonomous]
        commands == <<[kind |-> "keep", mode |-> mode]>> \o Showing(next)
    IN  CASE mode = correction.mode -> Plain(correction, <<>>, now)
          [] restoring -> Plain(next, commands, now)
          [] OTHER -> Waiting(next, commands, ScheduleUniform(mode, now), now)

\* @type: (Time) => Seq(Command);
LOCAL AwaitWholeSecond(now) == Arming("central", TicksToNextSecond(now))

\* COR-3, COR-6, COR-7. One forced and one central correction can wait at a time. A restore is
\* about to set the clock, so a central correction measured before it is refused.
\* @type: (Correction, Telecommand, Bool, Time) => CorrectionStep;
OnOrder(correction, telecommand, restoring, now) ==
    LET mode == correction.mode
    IN  CASE ~IsWellFormed(telecommand) -> Plain(correction, Counting("malformedCommands"), now)
          [] telecommand.order \in {"enable", "disable"} ->
               SetMode(correction, [mode EXCEPT !.autonomous = telecommand.order = "enable"], restoring, now)
          [] telecommand.order = "force" ->
               Plain([correction EXCEPT !.gps.forcedWaiting = TRUE],
                     IF correction.gps.forcedWaiting THEN Counting("failedForced") ELSE <<>>, now)
          [] mode.autonomous -> Plain(correction, Counting("refusedCommands"), now)
          [] telecommand.order = "uniform" ->
               SetMode(correction, WithUniform(mode, telecommand), restoring, now)
          [] restoring \/ IsLegal(correction.central) -> Plain(correction, Counting("refusedCommands"), now)
          [] OTHER -> Plain([correction EXCEPT !.central = telecommand.by], AwaitWholeSecond(now), now)

\* @type: (Correction) => Correction;
LOCAL Moved(correction) == [correction EXCEPT !.uniform.offSecond = UniformRuns(correction.mode)]

\* COR-6.
\* @type: (Correction, Time) => CorrectionStep;
OnCentralDue(correction, now) ==
    IF IsLegal(correction.central)
    THEN [correction |-> [Moved(correction) EXCEPT !.central = NoTime, !.gps = OnCentralStep(@)],
          commands |-> Stepping(correction.central), now |-> Add(now, correction.central),
          setsTime |-> TRUE]
    ELSE Plain(correction, <<>>, now)

\* COR-7. A step gives way to a central correction, which was measured without it.
\* @type: (Correction, Time) => CorrectionStep;
OnUniformDue(correction, now) ==
    LET ticks   == UniformTicks(correction.mode)
        stepped == Shift(now, ticks)
    IN  CASE ~UniformRuns(correction.mode) -> Plain(correction, <<>>, now)
          [] correction.uniform.secondsLeft > 0 ->
               Waiting(correction, <<>>, AwaitSeconds(correction.uniform.secondsLeft, now), now)
          [] correction.uniform.offSecond \/ IsLegal(correction.central) ->
               Waiting(correction, <<>>, AwaitSeconds(1, now), now)
          [] OTHER ->
               Waiting([correction EXCEPT !.gps = OnUniformStep(@, ticks)], Stepping(Shift(Zero, ticks)),
                       AwaitNextStep(correction.mode, stepped), stepped)

\* COR-3.
\* @type: (Correction, Time) => CorrectionStep;
OnGpsFailed(correction, now) ==
    Plain([correction EXCEPT !.gps = EndExchange(@)],
          IF correction.gps.running = "forced" THEN Counting("failedForced") ELSE <<>>, now)

\* COR-4, H10.
\* @type: (Correction, Time, Time) => CorrectionStep;
LOCAL ApplyGps(correction, difference, stepped) ==
    LET commands == Stepping(difference) \o Counting("gpsCorrections")
        next     == [Moved(correction) EXCEPT !.gps = EndExchange(@)]
        step     == CASE ~IsLegal(correction.central) -> Plain(next, commands, stepped)
                      [] DropOvertakenCentral ->
                           Plain([next EXCEPT !.central = NoTime],
                                 commands \o Cancelling("central") \o Counting("refusedCommands"), stepped)
                      [] OTHER -> Plain(next, commands \o AwaitWholeSecond(stepped), stepped)
    IN  [step EXCEPT !.setsTime = correction.gps.running = "forced"]

\* COR-2, COR-3, COR-9.
\* @type: (Correction, Time, Time) => CorrectionStep;
OnGpsMeasured(correction, difference, now) ==
    LET autonomous == correction.mode.autonomous
        remainder  == Remainder(correction.gps, difference)
        judged     == [correction EXCEPT !.gps.lockedOut = LocksOut(correction.gps, autonomous, remainder)]
        step       == IF Applies(correction.gps, autonomous, remainder)
                      THEN ApplyGps(judged, remainder, Add(now, remainder))
                      ELSE OnGpsFailed(judged, now)
    IN  IF judged = correction THEN step ELSE [step EXCEPT !.commands = @ \o Showing(judged)]
================================================================================
