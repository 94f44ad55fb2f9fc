-------------------------------- MODULE BusCore --------------------------------
(* What the CTU's cores can ask of its ports (bus, timers, clock, telemetry)  *)
(* and what the bus tells them in return.                                     *)
EXTENDS Sequences, TimeCore

\* The two redundant 1553B buses.
\* @typedef
Bus == {"A", "B"}

\* The CTU's messages. "request", "update" and "save" carry a time to a terminal;
\* "poll", "readAnswer" and "readSaved" fetch from it; "broadcast" goes to them all.
\* @typedef
Message == {"none", "request", "poll", "readAnswer", "update", "save", "readSaved", "broadcast"}

\* @typedef
Timer == {"wait", "poll", "refresh", "period", "central", "uniform", "broadcast"}

\* RES-4. What telemetry says of the clock.
\* @typedef
TimeStatus == {"restoring", "restored", "unrestored"}

\* A remote terminal. One that follows the CTU adopts its time and has no
\* validity flag in its answer; the others keep their own time.
\* @typedef
Peer == [address: Int, follows: BOOLEAN]

\* @typedef
UniformMode == {"stopped", "faster", "slower"}

\* COR-7. What the ground has set. `interval` is in seconds, and 0 while stopped.
\* @typedef
CorrectionMode == [autonomous: BOOLEAN, uniform: UniformMode, interval: Int]

\* What telemetry counts. The counts are no part of a core's state: no decision reads them.
\* @typedef
Counter == {"gpsCorrections", "failedForced", "refusedCommands", "malformedCommands",
            "malformedReplies"}

\* @typedef
Oscillator == {"stable", "internal"}

\* The end of a message, as the codec read it. `intact` is false unless a status
\* word came from the right address with the right number of data words. `garbled`
\* words came and were not that, or their validity flag has neither of its two values.
\* @typedef
Reply == [intact: BOOLEAN, garbled: BOOLEAN, messageError: BOOLEAN, busy: BOOLEAN,
          answerReady: BOOLEAN, flaggedInvalid: BOOLEAN, time: Time]

\* Starts a message. One Reply follows, even if the terminal stays silent.
\* @typedef
Transmit == [kind: {"transmit"}, bus: Bus, peer: Peer, message: Message, time: Time]

\* Starts a timer, or starts it again.
\* @typedef
Arm == [kind: {"arm"}, timer: Timer, ticks: Int]

\* @typedef
Cancel == [kind: {"cancel"}, timer: Timer]

\* @typedef
SetClock == [kind: {"setClock"}, time: Time]

\* Adds to the running clock, so no time is lost between reading and writing it.
\* @typedef
StepClock == [kind: {"stepClock"}, by: Time]

\* @typedef
Report == [kind: {"report"}, status: TimeStatus]

\* Writes important data, which the next start gets back.
\* @typedef
Keep == [kind: {"keep"}, mode: CorrectionMode]

\* COR-7, COR-9. Puts the state of correction into telemetry.
\* @typedef
Show == [kind: {"show"}, mode: CorrectionMode, lockedOut: BOOLEAN]

\* @typedef
Count == [kind: {"count"}, counter: Counter]

\* @typedef
UseOscillator == [kind: {"useOscillator"}, oscillator: Oscillator]

\* @typedef
Command == Transmit \cup Arm \cup Cancel \cup SetClock \cup StepClock \cup Report
           \cup Keep \cup Show \cup Count \cup UseOscillator

\* @type: (Timer, Int) => Seq(Command);
Arming(timer, ticks) == <<[kind |-> "arm", timer |-> timer, ticks |-> ticks]>>

\* @type: (Timer) => Seq(Command);
Cancelling(timer) == <<[kind |-> "cancel", timer |-> timer]>>

\* @type: (Counter) => Seq(Command);
Counting(counter) == <<[kind |-> "count", counter |-> counter]>>

\* @type: (Time) => Seq(Command);
Stepping(by) == <<[kind |-> "stepClock", by |-> by]>>

\* The tick count FFFF is no fault: it says "no time".
\* @type: (Reply) => Bool;
IsMalformed(reply) == reply.garbled \/ (~IsLegal(reply.time) /\ reply.time.ticks # NoTime.ticks)

\* The terminal took the message.
\* @type: (Reply) => Bool;
Accepted(reply) == reply.intact /\ ~reply.messageError /\ ~reply.busy

\* REC-5. The reply holds a time or a difference that may be used.
\* @type: (Reply) => Bool;
CarriesTime(reply) == Accepted(reply) /\ ~reply.flaggedInvalid /\ IsLegal(reply.time)
================================================================================
