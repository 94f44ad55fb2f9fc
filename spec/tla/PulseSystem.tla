------------------------------ MODULE PulseSystem ------------------------------
(* The receivers, the CTU's relay and one payload in the world of PulseWorld. *)
(* Time jumps from event to event. Each step is told `at`: the true time `t`, *)
(* and the nanoseconds by which the payload's counter is ahead of it, `lead`. *)
EXTENDS PulseWorld, LabelWire

VARIABLES
    receiver, relay, payload,   \* the nodes' states
    world,                      \* the environment
    io                          \* the last step, with each call of a node

systemVars == <<receiver, relay, payload, world, io>>

Receiver == INSTANCE ReceiverNode
Relay    == INSTANCE RelayNode
Payload  == INSTANCE PayloadNode

\* A run starts at 2^32 - 3 s, so its third pulse takes the seconds back to 0.
Epoch == -3

NoIo == [event |-> "none", fate |-> "", fineNs |-> 0, calls |-> <<>>]
Step(event) == [NoIo EXCEPT !.event = event]

SystemInit ==
    /\ receiver = Receiver!Cold /\ relay = Relay!Cold /\ payload = Payload!Cold
    /\ world = NewWorld /\ io = NoIo

----------------------------------------------------------------------------
\* The ports. A scene is the values of the variables, part of the way through a step.

Effect(w, node, output) ==
    CASE output.port = "bus" ->
           [w EXCEPT !.message = Within(w.now, 0, BusWait), !.words = output.words, !.bus = output.bus]
      [] output.port = "arm" /\ node = "relay" ->
           [w EXCEPT !.timer = Within(w.now, TimerMin(output.ticks), TimerMax(output.ticks))]
      [] output.port = "arm" /\ node = "receiver" ->
           [w EXCEPT !.expiry = Within(w.now, output.micros, output.micros)]
      [] output.port = "prepare" -> [w EXCEPT !.offer = Within(w.now, OfferMin, OfferMax)]
      [] output.port = "power"   -> IF output.unit = "A" THEN [w EXCEPT !.onA = output.on]
                                    ELSE [w EXCEPT !.onB = output.on]
      [] OTHER -> w

RECURSIVE Effects(_, _, _)
Effects(w, node, outputs) ==
    IF outputs = <<>> THEN w ELSE Effects(Effect(w, node, Head(outputs)), node, Tail(outputs))

Scene(w, at, step) ==
    [receiver |-> receiver, relay |-> relay, payload |-> payload,
     world |-> [w EXCEPT !.now = at.t], io |-> step]

Call(scene, node, input) ==
    LET result == CASE node = "receiver" -> Receiver!Handle(scene.receiver, input)
                    [] node = "relay"    -> Relay!Handle(scene.relay, input)
                    [] node = "payload"  -> Payload!Handle(scene.payload, input)
    IN  [scene EXCEPT ![node] = result.state,
                      !.world = Effects(@, node, result.outputs),
                      !.io.calls = Append(@, [node |-> node, input |-> input, outputs |-> result.outputs])]

LastOutputs(scene) == scene.io.calls[Len(scene.io.calls)].outputs

\* The quantifier makes TLC work the scene out once.
Ends(at, scene) ==
    /\ CanReach(world, at.t)
    /\ \E last \in {scene} :
          /\ receiver' = last.receiver /\ relay' = last.relay /\ payload' = last.payload
          /\ world' = last.world /\ io' = last.io

Tell(w, at, event, node, input) == Ends(at, Call(Scene(w, at, Step(event)), node, [event |-> input]))

ToPayload(scene, at, words) ==
    Call(scene, "payload", [event |-> "message", words |-> words, count |-> CountAt(at.t, at.lead)])

ToReceiver(scene, words, answerReady) ==
    Call(scene, "receiver", [event |-> "message", words |-> words, answerReady |-> answerReady])

----------------------------------------------------------------------------
\* The receivers.

PulseReachesPayload(at, second) ==
    LET edge == [good |-> world.fix = "locked", at |-> at.t, second |-> second,
                 count |-> CountAt(at.t, at.lead)]
    IN  Call(Scene(Pulsed(world, edge), at, Step("pulse")), "payload",
             [event |-> "pulse", count |-> edge.count])

IsPulse(at, second) == world.fix = "locked" => at.t.us = 0 /\ second = Epoch + at.t.s

Pulse(at, second) ==
    /\ IsPulse(at, second)
    /\ Ends(at, Call(PulseReachesPayload(at, second), "receiver", [event |-> "pulse", second |-> second]))

Offer(at)  == IsDue(world.offer, at.t) /\ Tell([world EXCEPT !.offer = Off], at, "offer", "receiver", "offer")
Expire(at) == IsDue(world.expiry, at.t) /\ Tell([world EXCEPT !.expiry = Off], at, "expiry", "receiver", "expiry")

GainFix(at) == world.fix = "searching" /\ Tell([world EXCEPT !.fix = "settling"], at, "fix", "receiver", "fix")
Settle(at)  == world.fix = "settling" /\ Tell([world EXCEPT !.fix = "locked"], at, "settled", "receiver", "settled")
LoseFix(at) == Tell([world EXCEPT !.fix = "searching"], at, "fixLost", "receiver", "fixLost")

SwitchOver(at) == Tell(SwitchedOver(world), at, "switchover", "receiver", "switchover")

----------------------------------------------------------------------------
\* The relay and the bus.

Boot(at)  == ~world.ctuUp /\ Tell([world EXCEPT !.ctuUp = TRUE], at, "boot", "relay", "start")
Poll(at)  == IsDue(world.timer, at.t) /\ Tell([world EXCEPT !.timer = Off], at, "timer", "relay", "timer")
Reset(at) == world.ctuUp /\ Ends(at, [Scene(Silenced(world), at, Step("reset")) EXCEPT !.relay = Relay!Cold])

\* As in PlatformSystem. CorruptionIsDetected: a damaged message is a word short.
Fates == {"delivered", "lost", "responseLost", "corrupted", "busy"}
Truncated(words) == SubSeq(words, 1, Len(words) - 1)

Reply(scene, words) == Call(scene, "relay", [event |-> "reply", words |-> words])

\* An invalid label has no pulse to wait for, so it arrives with its broadcast.
EndBroadcast(scene, at, words, fate) ==
    LET label == LabelIn(words)
        pays  == label.valid = world.latest.good /\ (label.valid => label.second = world.latest.second)
        sent  == [scene EXCEPT !.world.owed = @ /\ ~pays]
    IN  CASE fate \in {"lost", "busy"} -> sent
          [] fate = "corrupted" -> ToPayload(sent, at, Truncated(words))
          [] OTHER -> IF label.valid THEN [sent EXCEPT !.world = Launched(@, words, Named(world, label.second))]
                      ELSE ToPayload(sent, at, words)

EndQuestion(scene, words, fate, answerReady) ==
    LET heard    == ToReceiver(scene, words, answerReady)
        response == IF LastOutputs(heard) = <<>> THEN <<>> ELSE LastOutputs(heard)[1].words
    IN  CASE fate = "lost"         -> Reply(scene, <<>>)
          [] fate = "busy"         -> Reply(scene, <<StatusWord(ReceiverAddress, FALSE, FALSE, TRUE)>>)
          [] fate = "responseLost" -> Reply(heard, <<>>)
          [] fate = "corrupted"    -> Reply(heard, Truncated(response))
          [] fate = "delivered"    -> Reply(heard, response)

\* `answerReady` says that the receiver also has a time difference to hand back.
EndMessage(at, fate, answerReady) ==
    LET scene == Scene([world EXCEPT !.message = Off, !.words = <<>>, !.owed = @ /\ fate = "delivered",
                                     !.failedOn = IF fate = "delivered" \/ world.words[1] = BroadcastWord
                                                  THEN @ ELSE world.bus],
                       at, [Step("message") EXCEPT !.fate = fate])
    IN  /\ IsDue(world.message, at.t) /\ fate \in Fates
        /\ Ends(at, IF world.words[1] = BroadcastWord
                    THEN Reply(EndBroadcast(scene, at, world.words, fate), <<>>)
                    ELSE EndQuestion(scene, world.words, fate, answerReady))

\* A faulty controller sends a node words that break the format.
Garble(at, node, words) ==
    Ends(at, IF node = "payload" THEN ToPayload(Scene(world, at, Step("garbled")), at, words)
             ELSE ToReceiver(Scene(world, at, Step("garbled")), words, FALSE))

----------------------------------------------------------------------------
\* The payload.

Arrive(at) ==
    /\ IsDue(Arrival(world), at.t)
    /\ \E scene \in {ToPayload(Scene([world EXCEPT !.flights = Tail(@)], at, Step("label")), at,
                               world.flights[1].words)} :
          Ends(at, IF LastOutputs(scene) = <<>> THEN scene
                   ELSE [scene EXCEPT !.world = Paired(@, world.flights[1].pulse)])

\* An event falls `fineNs` after the microsecond.
TagEvent(at, fineNs) ==
    Ends(at, Call(Scene(world, at, [Step("tag") EXCEPT !.fineNs = fineNs]), "payload",
                  [event |-> "tag", count |-> CountAt(at.t, at.lead + fineNs)]))

\* Stands for Pulse and all that a sound relay does up to the broadcast, if it gets that far.
PulseWithLabel(at, second, relayed) ==
    /\ IsPulse(at, second)
    /\ \E scene \in {PulseReachesPayload(at, second)} :
          Ends(at, IF relayed /\ world.fix = "locked"
                   THEN [scene EXCEPT !.world = Launched(@, <<BroadcastWord>> \o
                                          LabelWords([valid |-> TRUE, second |-> second]), @.good)]
                   ELSE scene)

Wait(at) == Ends(at, Scene(world, at, Step("end")))
================================================================================
