------------------------------ MODULE PulseWorld -------------------------------
(* The environment of the pulse per second, as pure operators on one record:  *)
(* what is under way, what may happen next, and what is true of each pulse.   *)
(* It knows the nodes by their ports only. PulseSystem ties it to them.       *)
EXTENDS PulseMission, Sequences

\* True time: seconds and microseconds since the start of a run.
\* @typedef
Instant == [s: Int, us: Int]

\* Something that will happen between two instants, if it is `on`.
\* @typedef
Slot == [on: BOOLEAN, least: Instant, most: Instant]

\* @typedef
Latch == [seconds: Int, micros: Int]

\* A pulse, with the second that its receiver gave it and the count that it latched.
\* @typedef
Edge == [good: BOOLEAN, at: Instant, second: Int, count: Latch]

\* A valid label between its broadcast and the payload, with the pulse that it names.
\* @typedef
Flight == [words: Seq(Int), pulse: Edge, due: Slot]

\* @typedef
Fix == {"searching", "settling", "locked"}

\* @typedef
World ==
    [now: Instant, fix: Fix, onA: BOOLEAN, onB: BOOLEAN, ctuUp: BOOLEAN,
     bus: {"", "A", "B"}, failedOn: {"", "A", "B"},   \* of the last message, and of the last that failed
     offer: Slot, expiry: Slot, timer: Slot, message: Slot, words: Seq(Int), flights: Seq(Flight),
     good: Edge, goodBefore: Edge, bad: Edge,   \* the latest pulses of each kind
     steadyFrom: Int,                           \* since this second, one good pulse a second and no other
     owed: BOOLEAN, latest: Edge,               \* no fault excuses the latest pulse's broadcast
     firstPaired: Int, lastPaired: Int]         \* the seconds of the pulses paired without a long gap

\* @type: (Int, Int) => Instant;
At(s, us) == [s |-> s + (us \div Million), us |-> us % Million]

\* @type: (Instant, Int) => Instant;
Plus(t, micros) == At(t.s, t.us + micros)

\* @type: (Instant, Instant) => Bool;
NoLater(a, b) == a.s < b.s \/ (a.s = b.s /\ a.us <= b.us)

\* @type: (Instant, Instant) => Instant;
Later(a, b) == IF NoLater(a, b) THEN b ELSE a

\* @type: Instant;
Start == [s |-> 0, us |-> 0]

\* @type: Slot;
Off == [on |-> FALSE, least |-> Start, most |-> Start]

\* @type: (Instant, Int, Int) => Slot;
Within(t, least, most) == [on |-> TRUE, least |-> Plus(t, least), most |-> Plus(t, most)]

\* @type: Edge;
NoEdge == [good |-> FALSE, at |-> Start, second |-> 0, count |-> [seconds |-> -1, micros |-> 0]]

\* Stands for a second where there is none.
\* @type: Int;
NoSecond == -1

\* Receiver A has just come on, and the CTU is down.
\* @type: World;
NewWorld ==
    [now |-> Start, fix |-> "searching", onA |-> TRUE, onB |-> FALSE, ctuUp |-> FALSE,
     bus |-> "", failedOn |-> "",
     offer |-> Off, expiry |-> Off, timer |-> Off, message |-> Off, words |-> <<>>, flights |-> <<>>,
     good |-> NoEdge, goodBefore |-> NoEdge, bad |-> NoEdge, steadyFrom |-> NoSecond,
     owed |-> FALSE, latest |-> NoEdge, firstPaired |-> NoSecond, lastPaired |-> NoSecond]

----------------------------------------------------------------------------
\* Time.

\* Labels arrive in order.
\* @type: (World) => Slot;
Arrival(w) == IF w.flights = <<>> THEN Off ELSE w.flights[1].due

\* @type: (Slot, Instant) => Bool;
Allows(slot, t) == slot.on => NoLater(t, slot.most)

\* @type: (World, Instant) => Bool;
CanReach(w, t) ==
    /\ NoLater(w.now, t)
    /\ Allows(w.offer, t) /\ Allows(w.expiry, t) /\ Allows(w.timer, t) /\ Allows(w.message, t)
    /\ Allows(Arrival(w), t)

\* @type: (Slot, Instant) => Bool;
IsDue(slot, t) == slot.on /\ NoLater(slot.least, t)

\* What the payload's counter shows when it is `leadNs` ahead of true time.
\* @type: (Instant, Int) => Latch;
CountAt(t, leadNs) ==
    LET counted == Plus(t, leadNs \div 1000) IN [seconds |-> counted.s, micros |-> counted.us]

----------------------------------------------------------------------------
\* Pulses and labels.

\* A settled receiver's pulse lies on the whole second. Any other may lie anywhere.
\* @type: (World, Edge) => World;
Pulsed(w, edge) ==
    LET steady == w.steadyFrom # NoSecond /\ edge.at.s = w.good.at.s + 1
        owing  == [w EXCEPT !.owed = w.ctuUp, !.latest = edge]
    IN  IF edge.good
        THEN [owing EXCEPT !.good = edge, !.goodBefore = w.good,
                           !.steadyFrom = IF steady THEN @ ELSE edge.at.s]
        ELSE [owing EXCEPT !.bad = edge, !.steadyFrom = NoSecond]

\* The good pulse that a valid label names, if there is one.
\* @type: (World, Int) => Edge;
Named(w, second) ==
    IF w.good.good /\ w.good.second = second THEN w.good
    ELSE IF w.goodBefore.good /\ w.goodBefore.second = second THEN w.goodBefore
    ELSE NoEdge

\* A label arrives within the mission's latency, or at once if it is already later than that.
\* @type: (World, Seq(Int), Edge) => World;
Launched(w, words, edge) ==
    [w EXCEPT !.flights = Append(@, [words |-> words, pulse |-> edge,
                                     due   |-> [on    |-> TRUE, least |-> Plus(edge.at, LatencyMin),
                                                most  |-> Later(w.now, Plus(edge.at, LatencyMax))]])]

\* @type: (World, Edge) => World;
Paired(w, edge) ==
    [w EXCEPT !.lastPaired = edge.at.s,
              !.firstPaired = IF @ = NoSecond \/ edge.at.s - w.lastPaired > HoldoverSeconds
                              THEN edge.at.s ELSE @]

\* A reset cuts off the relay's message.
\* @type: (World) => World;
Silenced(w) ==
    [w EXCEPT !.ctuUp = FALSE, !.timer = Off, !.message = Off, !.words = <<>>, !.owed = FALSE,
              !.bus = "", !.failedOn = ""]

\* The receiver that goes off takes its timers with it.
\* @type: (World) => World;
SwitchedOver(w) == [w EXCEPT !.fix = "searching", !.offer = Off, !.expiry = Off, !.owed = FALSE]

----------------------------------------------------------------------------
\* What counts as right.

\* @type: (Edge, Instant, Int) => Bool;
NoOlder(edge, t, micros) == NoLater(t, Plus(edge.at, micros))

\* PPS-3. The pulse came a second after another, and nothing out of step has come since.
\* @type: (World, Edge) => Bool;
CanBePaired(w, edge) == edge.good /\ w.steadyFrom # NoSecond /\ edge.at.s > w.steadyFrom

\* PPS-4. A window is complete, and the outage is no longer than the mission allows.
\* @type: (World, Instant) => Bool;
InHoldover(w, t) ==
    /\ w.firstPaired # NoSecond /\ w.lastPaired - w.firstPaired >= WindowSeconds
    /\ NoLater(t, At(w.lastPaired + HoldoverSeconds, 0))

\* PPS-4. Whether a tag is within the accuracy of a true time.
\* @type: (Int, Int, Int, Int) => Bool;
IsAccurate(seconds, nanos, trueSeconds, trueNanos) ==
    /\ seconds - trueSeconds \in (-1)..1
    /\ (seconds - trueSeconds) * 1000000000 + (nanos - trueNanos) \in (-AccuracyNs)..AccuracyNs
================================================================================
