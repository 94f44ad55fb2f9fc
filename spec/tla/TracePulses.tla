------------------------------ MODULE TracePulses ------------------------------
(* Holds recorded runs of the Java against PulseSystem. A recorded step says  *)
(* what the environment did; the spec's own action then says what the nodes   *)
(* must do, and Fits compares. A step that no action allows is a deadlock.    *)
EXTENDS PulseProperties

CONSTANT Log   \* the runs, each a sequence of steps

VARIABLES run, position   \* which run this is, and how many of its steps have been taken

Init == SystemInit /\ run \in 1..Len(Log) /\ position = 0

\* The payload's counter starts within a count of true time, and drifts no more than it may.
Counts(at) == LET most == 1000 + DriftPpb * (at.t.s + 1) IN at.lead \in (-most)..most

Take(step, at) ==
    CASE step.event = "pulse"      -> Pulse(at, step.second)
      [] step.event = "offer"      -> Offer(at)
      [] step.event = "expiry"     -> Expire(at)
      [] step.event = "fix"        -> GainFix(at)
      [] step.event = "settled"    -> Settle(at)
      [] step.event = "fixLost"    -> LoseFix(at)
      [] step.event = "switchover" -> SwitchOver(at)
      [] step.event = "boot"       -> Boot(at)
      [] step.event = "timer"      -> Poll(at)
      [] step.event = "reset"      -> Reset(at)
      [] step.event = "message"    -> EndMessage(at, step.fate, step.answerReady)
      [] step.event = "label"      -> Arrive(at)
      [] step.event = "tag"        -> TagEvent(at, 0)
      \* The end of a run shows that nothing was overdue.
      [] step.event = "end"        -> Wait(at)

Next ==
    /\ position < Len(Log[run])
    /\ \E step \in {Log[run][position + 1]} : Counts(step.at) /\ Take(step, step.at)
    /\ position' = position + 1 /\ UNCHANGED run

Finished == position = Len(Log[run])

Fits == position > 0 => io.calls = Log[run][position].calls
================================================================================
