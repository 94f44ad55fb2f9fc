----------------------------- MODULE TracePlatform -----------------------------
(* Holds recorded runs of the Java against PlatformSystem, with everything in *)
(* real time. A recorded step says what the environment did; the spec's own   *)
(* action then says what the nodes must do, and Fits compares. A step that no *)
(* action allows is a deadlock.                                               *)
EXTENDS DistributionProperties

CONSTANT Log   \* the runs, each a sequence of steps

VARIABLES run, position   \* which run this is, and how many of its steps have been taken

Init ==
    /\ SystemInit(Kinds, <<>>) /\ WatchInit /\ CorrectionWatchInit(NoMode) /\ cast = NoCast
    /\ run \in 1..Len(Log) /\ position = 0

\* RES-1, DIS-3. Between two steps the clock counts, and does nothing else.
Counts(at) == status = "down" \/ Magnitude(at.error -- ctuError) \preceq Drift(at.elapsed)

Take(step) ==
    LET Pending(what, address) == {p \in pending : p.what = what /\ p.address = address}
    IN  CASE step.event = "boot" -> \E p \in Pending("boot", Controller) : Boot(p, step.at)
          [] step.event \in Timers -> \E p \in Pending(step.event, Controller) : Expire(p, step.at)
          [] step.event = "message" ->
               \E p \in Pending("message", Controller) : EndMessage(p, step.at, step.fate, step.saved)
          [] step.event = "compute" ->
               \E p \in Pending("compute", step.address) : Compute(p, step.at, step.error, step.ghost)
          [] step.event = "telecommand" -> Uplinked(step.bytes, step.at)
          [] step.event = "signal"      -> SignalChanges(step.at)
          [] step.event = "loseTime"    -> LoseTime(step.address, step.at)
          [] step.event = "regainTime"  -> RegainTime(step.address, step.at)
          [] step.event = "reset"       -> Reset(step.at)
          \* The end of a run shows that nothing was overdue.
          [] step.event = "end"         -> CanPass(step.at.elapsed) /\ Pause

Next ==
    /\ position < Len(Log[run])
    /\ \E step \in {Log[run][position + 1]} : Counts(step.at) = TRUE /\ Take(step)
    /\ Watch /\ WatchCorrection /\ WatchDistribution
    /\ position' = position + 1 /\ UNCHANGED run

Finished == position = Len(Log[run])

Fits == position > 0 => io.calls = Log[run][position].calls
================================================================================
