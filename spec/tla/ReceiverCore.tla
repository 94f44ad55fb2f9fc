----------------------------- MODULE ReceiverCore ------------------------------
(* The label side of two GPS receivers, of which one is on (HXMT paper, 5.1). *)
(* They share a bus address. The navigation engine reports the fix, the end of *)
(* settling, and the second of each pulse.                                    *)
EXTENDS Sequences, LabelCore

CONSTANTS
    \* How long after its pulse a label can still be broadcast in time.
    \* @type: Int;
    LabelLifeMicros,
    \* The guard against H11: a label is withdrawn at that age, or by the next pulse.
    \* @type: Bool;
    FreshLabel

\* @typedef
ReceiverUnit == {"A", "B"}

\* @typedef
ReceiverMode == {"searching", "settling", "locked"}

\* `coming` labels the last pulse. `offered` is what a fetch returns, and `ready`
\* raises the service request.
\* @typedef
ReceiverState == [unit: ReceiverUnit, mode: ReceiverMode, coming: PulseLabel,
                  offered: PulseLabel, ready: BOOLEAN, refused: Int]

\* @typedef
ReceiverPower == [kind: {"power"}, unit: ReceiverUnit, on: BOOLEAN]

\* Asks for one call of OnOffer, in place of any that is still to come.
\* @typedef
ReceiverPrepare == [kind: {"prepare"}]

\* Asks for one call of OnExpiry, in place of any that is still to come.
\* @typedef
ReceiverArm == [kind: {"armExpiry"}, micros: Int]

\* @typedef
ReceiverCommand == ReceiverPower \cup ReceiverPrepare \cup ReceiverArm

\* @typedef
ReceiverStep == [state: ReceiverState, commands: Seq(ReceiverCommand)]

\* @type: (ReceiverUnit) => ReceiverState;
NewReceiver(unit) ==
    [unit |-> unit, mode |-> "searching", coming |-> InvalidLabel, offered |-> InvalidLabel,
     ready |-> FALSE, refused |-> 0]

\* @type: (ReceiverState) => ReceiverState;
OnExpiry(state) ==
    [state EXCEPT !.coming = InvalidLabel, !.offered = InvalidLabel, !.ready = FALSE]

\* PPS-2. Pulses come from power-on, but only those of a settled receiver have a valid label.
\* @type: (ReceiverState, Int) => ReceiverStep;
OnPulse(state, second) ==
    LET label == IF state.mode = "locked" THEN [valid |-> TRUE, second |-> second] ELSE InvalidLabel
    IN  IF FreshLabel
        THEN [state    |-> [OnExpiry(state) EXCEPT !.coming = label],
              commands |-> <<[kind |-> "prepare"], [kind |-> "armExpiry", micros |-> LabelLifeMicros]>>]
        ELSE [state |-> [state EXCEPT !.coming = label], commands |-> <<[kind |-> "prepare"]>>]

\* PPS-1.
\* @type: (ReceiverState) => ReceiverState;
OnOffer(state) == [state EXCEPT !.offered = state.coming, !.ready = TRUE]

\* @type: (ReceiverState) => ReceiverState;
OnFetched(state) == [state EXCEPT !.ready = FALSE]

\* @type: (ReceiverState) => ReceiverState;
OnFix(state) == [state EXCEPT !.mode = "settling"]

\* @type: (ReceiverState) => ReceiverState;
OnSettled(state) == IF state.mode = "settling" THEN [state EXCEPT !.mode = "locked"] ELSE state

\* The label of a pulse that was good stays good.
\* @type: (ReceiverState) => ReceiverState;
OnFixLost(state) == [state EXCEPT !.mode = "searching"]

\* PPS-5. One goes off before the other comes on, since they share an address and the pulse lines.
\* @type: (ReceiverState) => ReceiverStep;
OnSwitchover(state) ==
    [state    |-> NewReceiver(IF state.unit = "A" THEN "B" ELSE "A"),
     commands |-> <<[kind |-> "power", unit |-> state.unit, on |-> FALSE],
                    [kind |-> "power", unit |-> IF state.unit = "A" THEN "B" ELSE "A", on |-> TRUE]>>]

\* @type: (ReceiverState) => ReceiverState;
OnMalformed(state) == [state EXCEPT !.refused = OneMoreRefusal(@)]
================================================================================
