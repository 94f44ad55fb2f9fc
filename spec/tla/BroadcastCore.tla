----------------------------- MODULE BroadcastCore -----------------------------
(* Handing the time to every terminal at once, and choosing the oscillator on *)
(* which the clock counts.                                                    *)
EXTENDS BusCore

CONSTANTS
    \* DIS-1. The broadcast has a timer of its own, so no step of the clock can move it.
    \* @type: Int;
    BroadcastTicks,
    \* DIS-1. From taking the time to the last bit of the code.
    \* @type: Int;
    BroadcastCompensationTicks

ASSUME BroadcastRuns == BroadcastTicks > 0

\* `bus` is the one whose turn it is.
\* @typedef
Broadcast == [due: BOOLEAN, bus: Bus]

\* @type: Broadcast;
NoBroadcast == [due |-> FALSE, bus |-> "A"]

\* @type: Peer;
Everyone == [address |-> 31, follows |-> TRUE]

\* @type: Seq(Command);
ScheduleBroadcast == Arming("broadcast", BroadcastTicks)

\* DIS-1. Nobody acknowledges a broadcast, so the buses take turns whatever becomes of it.
\* @type: (Broadcast) => Broadcast;
OnBroadcastSent(broadcast) == [due |-> FALSE, bus |-> IF broadcast.bus = "A" THEN "B" ELSE "A"]

\* DIS-3.
\* @type: (Bool) => Seq(Command);
ChooseOscillator(stableSignal) ==
    <<[kind |-> "useOscillator", oscillator |-> IF stableSignal THEN "stable" ELSE "internal"]>>
================================================================================
