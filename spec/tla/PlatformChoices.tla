---------------------------- MODULE PlatformChoices ----------------------------
(* What the bounded models of PlatformSystem have in common.                  *)
EXTENDS PlatformSystem

\* Seven months into the mission: hexadecimal 0123 4567, so that the two words differ.
Epoch == Seconds(19088743)

OnBus(kinds) == message # NoMessage /\ MessageOf(message.words[1]) \in kinds

\* Less than a tick, to add to `clock` so that it is `phase` past a tick.
ToPhase(clock, phase) == Nanos((phase - clock.ns) % TickNs)

\* What a store may hold.
Blank == <<65535, 65535, 65535>>
Lagging(lag) == TimeWords(Reading(Epoch -- lag))

\* Each event is followed by a pause that clears `io`, so that the states which differ only
\* in how they were reached are explored once.
Paused == io.event = "none"
Of(whats) == IF Paused THEN {p \in pending : p.what \in whats} ELSE {}
================================================================================
