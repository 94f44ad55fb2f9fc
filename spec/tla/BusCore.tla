-------------------------------- MODULE BusCore --------------------------------
(* What the CTU's cores can ask of its ports (bus, timers, clock, telemetry)  *)
(* and what the bus tells them in return.                                     *)
EXTENDS Sequences, TimeCore

\* The two redundant 1553B buses.
\* @typedef
Bus == {"A", "B"}

\* The CTU's messages. "request", "update" and "save" carry a time to a terminal;
\* "poll", "readAnswer" and "readSaved" fetch from it.
\* @typedef
Message == {"none", "request", "poll", "readAnswer", "update", "save", "readSaved"}

\* @typedef
Timer == {"wait", "poll", "refresh"}

\* RES-4. What telemetry says of the clock.
\* @typedef
TimeStatus == {"restoring", "restored", "unrestored"}

\* A remote terminal. One that follows the CTU adopts its time and has no
\* validity flag in its answer; the others keep their own time.
\* @typedef
Peer == [address: Int, follows: BOOLEAN]

\* The end of a message, as the codec read it. `intact` is false unless a status
\* word came from the right address with the right number of data words.
\* @typedef
Reply == [intact: BOOLEAN, messageError: BOOLEAN, busy: BOOLEAN,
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

\* @typedef
Command == Transmit \cup Arm \cup Cancel \cup SetClock \cup StepClock \cup Report

\* The terminal took the message.
\* @type: (Reply) => Bool;
Accepted(reply) == reply.intact /\ ~reply.messageError /\ ~reply.busy

\* REC-5. The reply holds a time or a difference that may be used.
\* @type: (Reply) => Bool;
CarriesTime(reply) == Accepted(reply) /\ ~reply.flaggedInvalid /\ IsLegal(reply.time)
================================================================================
