------------------------------- MODULE TracePtp --------------------------------
(* Holds recorded runs of the Java against PtpSystem. A recorded step says    *)
(* what the environment did; the spec's own action then says what the node    *)
(* must do, and Fits compares. A step that no action allows is a deadlock.    *)
EXTENDS PtpProperties

CONSTANT Log   \* the runs, each a sequence of steps of which the first gives the layout

VARIABLES run, position   \* which run this is, and how many of its steps have been taken

Init == /\ run \in 1..Len(Log) /\ position = 0
        /\ SystemInit(Log[run][1].last, Log[run][1].downstreamNs, Log[run][1].now)

Take(step) ==
    CASE step.event = "frame" ->
           \E f \in {g \in flights : /\ g.to = step.node /\ g.sent = step.sent
                                     /\ g.stray = step.stray /\ SubSeq(g.words, 1, 3) = step.header} :
               Reach(f, step.at, step.fate, step.until)
      [] step.event = "period"     -> Tick(step.node, step.at)
      [] step.event = "turnaround" -> TurnAround(step.node, step.at)
      [] step.event = "clockSet"   -> SetSource(step.at)
      [] step.event = "crash"      -> Crash(step.node, step.now)
      [] step.event = "boot"       -> Boot(step.node, step.now, step.tickAt, step.twoStep, step.sequence)
      \* The end of a run shows that nothing was overdue.
      [] step.event \in {"begin", "end"} -> Wait(step.now)

Next ==
    /\ position < Len(Log[run])
    /\ \E step \in {Log[run][position + 1]} : Take(step)
    /\ position' = position + 1 /\ UNCHANGED run

Finished == position = Len(Log[run])

Fits == position > 0 => io.calls = Log[run][position].calls
================================================================================
