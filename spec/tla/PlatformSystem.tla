---------------------------- MODULE PlatformSystem -----------------------------
(* The CTU and its terminals in their environment: two buses, clocks that tick *)
(* and drift, and faults. The environment knows the nodes by their ports only. *)
(*                                                                            *)
(* Time jumps from event to event. Nothing depends on the date, so clocks are *)
(* kept as errors against true time and each step is told the date afresh, in *)
(* `at`: [elapsed since the last step, true time now, the CTU's error now].   *)
(*                                                                            *)
(* Named assumptions:                                                         *)
(*   CorruptionIsDetected  A damaged message is dropped, or has the wrong length. *)
(*   ColdStart             A reset or a switchover leaves only `board.kept`.  *)
(*   SourcesKeepGoodTime   See Compute.                                       *)
EXTENDS CorrectionMission, Wire

VARIABLES
    ctu,        \* the CTU node's state
    terminals,  \* each source node's state, by address
    status,     \* "down", or what the CTU last reported of its clock
    ctuError,   \* the CTU's clock minus true time
    held,       \* for each source, where its time came from, and its error unless that is "good"
    pending,    \* what is under way, each with the least and the most time that it has left
    message,    \* the message on the bus
    board,      \* the CTU's important data, stable signal and oscillator, and what telemetry shows
    timed,      \* the kinds of activity that keep real time, fixed for a run; the others keep no time
    io          \* the last step, with each call of a node; the properties and the Java are held to it

systemVars == <<ctu, terminals, status, ctuError, held, pending, message, board, timed, io>>

Peers(addresses) == [i \in 1..Len(addresses) |->
                        [address |-> addresses[i], follows |-> addresses[i] \in FollowerAddresses]]
SourcePeers   == Peers(SubSeq(Candidates, Len(Stores) + 1, Len(Candidates))) \o <<>>
StorePeers    == Peers(Stores) \o <<>>
FollowerPeers == SelectSeq(SourcePeers, LAMBDA peer : peer.follows)

ReceiverPeer  == [address |-> Receiver.address, follows |-> FALSE]

Ctu == INSTANCE CtuNode WITH Sources <- SourcePeers, Stores <- StorePeers, Followers <- FollowerPeers,
                             Receiver <- ReceiverPeer
Terminal == INSTANCE TerminalNode

\* The CTU's number in `io.calls`. A terminal's number is its address.
Controller == 32

NoMessage == [bus |-> "", words |-> <<>>, restored |-> FALSE, error |-> Nil]
Good == [origin |-> "good", error |-> Nil]
NoIo == [event |-> "none", elapsed |-> Nil, fate |-> "", address |-> Controller,
         sourceError |-> Nil, ghost |-> Nil, reading |-> Reading(Nil), calls |-> <<>>]

----------------------------------------------------------------------------
\* Time.

Timers == {"wait", "poll", "refresh", "period", "central", "uniform", "broadcast"}
SecondTimers == {"central", "uniform"}

Kinds == {"bus", "second", "refresh", "period", "broadcast"}
KindOf(what) == IF what \in SecondTimers THEN "second" ELSE IF what \in Kinds THEN what ELSE "bus"

\* An activity that carries a time code keeps the date that goes with that code. A timer that
\* waits for a whole second keeps the `tick` that the clock will show when it expires.
Activity(what, address, range) ==
    LET isTimed == KindOf(what) \in timed
    IN  [what |-> what, address |-> address, timed |-> isTimed,
         least |-> IF isTimed THEN range.min ELSE Nil, most |-> IF isTimed THEN range.max ELSE Nil,
         dated |-> FALSE, date |-> Nil, tick |-> 0]
Dated(activity, date) == [activity EXCEPT !.dated = TRUE, !.date = date]

HasDeadline == \E p \in pending : p.timed

\* The most time that can pass before something must happen.
Horizon == (CHOOSE p \in pending : p.timed /\ \A q \in pending : q.timed => p.most \preceq q.most).most

CanPass(elapsed) == Nil \preceq elapsed /\ \A p \in pending : p.timed => elapsed \preceq p.most
Due(activity, elapsed) == activity.least \preceq elapsed /\ CanPass(elapsed)

After(activities, elapsed) ==
    IF elapsed = Nil THEN activities
    ELSE {IF p.timed THEN [p EXCEPT !.least = Larger(Nil, @ -- elapsed), !.most = @ -- elapsed,
                                    !.date = IF p.dated THEN @ ++ elapsed ELSE @]
          ELSE p : p \in activities}

Without(activities, what, address) == {p \in activities : p.what # what \/ p.address # address}

----------------------------------------------------------------------------
\* The CTU's ports.

\* A read may sample the terminal's buffer at once, which is the worst case for REC-3.
Transfer(words, now) ==
    IF AddressOf(words[1]) = BroadcastAddress THEN Dated(Activity("message", Controller, BroadcastLatency), now)
    ELSE IF CarriesData(words[1]) THEN Dated(Activity("message", Controller, SendLatency), now)
    ELSE Activity("message", Controller, [min |-> Nil, max |-> SendLatency.max])

LOCAL Later(activity, ticks) ==
    IF activity.what \in SecondTimers THEN [activity EXCEPT !.tick = (@ + ticks) % TicksPerSecond] ELSE activity

LOCAL Armed(output, clock) ==
    Later(Activity(output.timer, Controller, TimerRange(output.ticks)), Reading(clock).ticks + output.ticks)

Effect(world, output, now) ==
    CASE output.port = "bus" ->
           [world EXCEPT
               !.pending = @ \cup {Transfer(output.words, now)},
               !.message = [bus |-> output.bus, words |-> output.words,
                            restored |-> world.status = "restored",
                            error |-> IF CarriesData(output.words[1]) THEN world.error ELSE Nil]]
      [] output.port = "arm" ->
           [world EXCEPT !.pending = Without(@, output.timer, Controller) \cup {Armed(output, now ++ world.error)}]
      [] output.port = "cancel"    -> [world EXCEPT !.pending = Without(@, output.timer, Controller)]
      [] output.port = "setClock"  -> [world EXCEPT !.error = OfTime(output.time) -- now]
      [] output.port = "stepClock" -> [world EXCEPT !.error = @ ++ OfTime(output.by),
                                                    !.pending = {Later(p, output.by.ticks) : p \in @}]
      [] output.port = "report"    -> [world EXCEPT !.status = output.status]
      [] output.port = "keep"      -> [world EXCEPT !.board.kept = output.bytes]
      [] output.port = "show"      -> [world EXCEPT !.board.mode = output.mode, !.board.lockedOut = output.lockedOut]
      [] output.port = "oscillator" -> [world EXCEPT !.board.oscillator = output.oscillator]
      [] output.port = "count"     -> world

RECURSIVE Effects(_, _, _)
Effects(world, outputs, now) ==
    IF outputs = <<>> THEN world ELSE Effects(Effect(world, Head(outputs), now), Tail(outputs), now)

CtuClock(at) == Reading(at.now ++ at.error)

\* Calls the CTU, with `activities` and `onBus` as the event left them.
CallCtu(at, input, activities, onBus, step) ==
    \E result \in {Ctu!Handle(ctu, input)} :
    \E world \in {Effects([pending |-> activities, message |-> onBus, status |-> status,
                           error |-> at.error,
                           board |-> IF input.event = "signal" THEN [board EXCEPT !.signal = input.present]
                                     ELSE board], result.outputs, at.now)} :
        /\ ctu' = result.state
        /\ status' = world.status
        /\ ctuError' = world.error
        /\ pending' = world.pending
        /\ message' = world.message
        /\ board' = world.board /\ UNCHANGED timed
        /\ io' = [step EXCEPT
                    !.elapsed = at.elapsed,
                    !.reading = Reading(at.now ++ world.error),
                    !.calls = Append(@, [node |-> Controller, input |-> input,
                                         outputs |-> result.outputs])]

----------------------------------------------------------------------------
\* The bus.

\* What can become of a message. Any number may be lost, so "lost" also stands for a
\* terminal that is silent and for a bus that has failed, for a while or for good.
Fates == {"delivered", "lost", "responseLost", "corrupted", "busy"}

Truncated(words) == SubSeq(words, 1, Len(words) - 1)

\* The words that reach the terminal's software, and those that come back to the CTU.
Heard(words, fate) ==
    CASE fate \in {"lost", "busy"} -> <<>>
      [] fate = "corrupted" /\ CarriesData(words[1]) -> Truncated(words)
      [] OTHER -> words
Returned(address, response, fate) ==
    CASE fate = "busy" -> <<StatusWord(address, FALSE, FALSE, TRUE)>>
      [] fate = "delivered" -> response
      [] fate = "corrupted" /\ response # <<>> -> Truncated(response)
      [] OTHER -> <<>>

OnPort(outputs, port) == SelectSeq(outputs, LAMBDA output : output.port = port)

\* A store is plain memory. It may hold anything: `saved` is what a read finds there.
StoreResponse(words, saved) ==
    LET statusWord == StatusWord(AddressOf(words[1]), FALSE, FALSE, FALSE)
    IN  IF CarriesData(words[1]) THEN (IF Len(words) = 4 THEN <<statusWord>> ELSE <<>>)
        ELSE <<statusWord>> \o saved

----------------------------------------------------------------------------
\* Actions.

NoMode == [autonomous |-> TRUE, uniform |-> "stopped", interval |-> 0]
Unpowered(kept, signal) ==
    [kept |-> kept, signal |-> signal, oscillator |-> "none", mode |-> NoMode, lockedOut |-> FALSE]

\* The terminals have good time, and the CTU is about to power up.
SystemInit(kinds, kept) ==
    /\ timed = kinds
    /\ board = Unpowered(kept, TRUE)
    /\ ctu = Ctu!Cold
    /\ terminals = [address \in SourceAddresses |-> Terminal!WithTime(SourceAt(address).follows)]
    /\ status = "down"
    /\ ctuError = Nil
    /\ held = [address \in SourceAddresses |-> Good]
    /\ pending = {Activity("boot", Controller, ResetTime)}
    /\ message = NoMessage
    /\ io = NoIo

\* RES-1.
Boot(activity, at) ==
    /\ activity.what = "boot" /\ Due(activity, at.elapsed)
    /\ CallCtu(at, [event |-> "start", kept |-> board.kept, signal |-> board.signal],
               After(pending \ {activity}, at.elapsed), NoMessage, [NoIo EXCEPT !.event = "boot"])
    /\ UNCHANGED <<terminals, held>>

Expire(activity, at) ==
    /\ activity.what \in Timers /\ Due(activity, at.elapsed)
    /\ activity.what \in SecondTimers => CtuClock(at).ticks = activity.tick
    /\ CallCtu(at, [event |-> "timer", timer |-> activity.what, clock |-> CtuClock(at)],
               After(pending \ {activity}, at.elapsed), message, [NoIo EXCEPT !.event = activity.what])
    /\ UNCHANGED <<terminals, held>>

\* A telecommand arrives, at any instant.
Uplinked(bytes, at) ==
    /\ status # "down" /\ CanPass(at.elapsed)
    /\ CallCtu(at, [event |-> "telecommand", bytes |-> bytes, clock |-> CtuClock(at)],
               After(pending, at.elapsed), message, [NoIo EXCEPT !.event = "telecommand"])
    /\ UNCHANGED <<terminals, held>>

\* DIS-3. The stable signal fails, or comes back.
SignalChanges(at) ==
    /\ CanPass(at.elapsed)
    /\ IF status = "down"
       THEN /\ board' = [board EXCEPT !.signal = ~@]
            /\ pending' = After(pending, at.elapsed)
            /\ io' = [NoIo EXCEPT !.event = "signal", !.elapsed = at.elapsed]
            /\ UNCHANGED <<ctu, status, ctuError, message, timed>>
       ELSE CallCtu(at, [event |-> "signal", present |-> ~board.signal], After(pending, at.elapsed),
                    message, [NoIo EXCEPT !.event = "signal"])
    /\ UNCHANGED <<terminals, held>>

LOCAL Conclude(at, address, fate, response, activities, step) ==
    CallCtu(at, [event |-> "reply", words |-> Returned(address, response, fate), clock |-> CtuClock(at)],
            activities, NoMessage, [step EXCEPT !.event = "message", !.fate = fate, !.address = address])

LOCAL ReachSource(activity, at, address, fate, words) ==
    \E input \in {[event |-> "message", words |-> words]} :
    \E result \in {Terminal!Handle(terminals[address], input)} :
    LET date     == activity.date ++ at.elapsed
        others   == After(pending \ {activity}, at.elapsed)
        adopted  == OnPort(result.outputs, "setClock")
        error    == IF adopted = <<>> THEN Nil ELSE OfTime(adopted[Len(adopted)].time) -- date
        response == OnPort(result.outputs, "respond")
    IN  /\ terminals' = [terminals EXCEPT ![address] = result.state]
        /\ held' = IF adopted = <<>> THEN held
                   ELSE [held EXCEPT ![address] = IF message.restored THEN Good
                                                  ELSE [origin |-> "unrestored", error |-> error]]
        /\ Conclude(at, address, fate, IF response = <<>> THEN <<>> ELSE response[1].words,
                    IF OnPort(result.outputs, "compute") = <<>> THEN others
                    ELSE Without(others, "compute", address)
                         \cup {Dated(Activity("compute", address, ComputeLatency), date)},
                    [NoIo EXCEPT !.sourceError = error,
                                 !.calls = <<[node |-> address, input |-> input,
                                              outputs |-> result.outputs]>>])

\* Nobody answers a broadcast. The step notes the error of a clock that adopts it.
LOCAL ReachEveryone(activity, at, fate) ==
    /\ fate \in {"delivered", "lost"}
    /\ Conclude(at, BroadcastAddress, fate, <<>>, After(pending \ {activity}, at.elapsed),
                [NoIo EXCEPT !.sourceError = OfTime(TimeIn(message.words)) -- (activity.date ++ at.elapsed)])
    /\ UNCHANGED <<terminals, held>>

\* REC-2. The message on the bus ends: the terminal hears it and the CTU gets the response.
EndMessage(activity, at, fate, saved) ==
    /\ activity.what = "message" /\ Due(activity, at.elapsed) /\ fate \in Fates
    /\ \E address \in {AddressOf(message.words[1])}, words \in {Heard(message.words, fate)} :
          IF words # <<>> /\ address \in SourceAddresses
          THEN ReachSource(activity, at, address, fate, words)
          ELSE IF address = BroadcastAddress THEN ReachEveryone(activity, at, fate)
          ELSE /\ Conclude(at, address, fate,
                           IF words # <<>> /\ address \in StoreAddresses
                           THEN StoreResponse(words, saved) ELSE <<>>,
                           After(pending \ {activity}, at.elapsed), NoIo)
               /\ UNCHANGED <<terminals, held>>

LOCAL CallTerminal(at, address, input, activities, step) ==
    \E result \in {Terminal!Handle(terminals[address], input)} :
        /\ terminals' = [terminals EXCEPT ![address] = result.state]
        /\ pending' = After(activities, at.elapsed)
        /\ ctuError' = IF status = "down" THEN Nil ELSE at.error
        /\ io' = [step EXCEPT !.elapsed = at.elapsed, !.address = address,
                              !.calls = <<[node |-> address, input |-> input,
                                           outputs |-> result.outputs]>>]
        /\ UNCHANGED <<ctu, status, message, board, timed>>

\* REC-2. A source compares the code with its clock, which is `error` off true time.
\*
\* RES-5 is measured against the ghost timeline, which is `ghost` off true time: the good
\* time that the spacecraft had when this source last agreed with a restored CTU. Unrestored
\* time never moves it. SourcesKeepGoodTime: a source with good time is within its Tolerance of it.
Compute(activity, at, error, ghost) ==
    /\ activity.what = "compute" /\ Due(activity, at.elapsed)
    /\ held[activity.address].origin = "good"
          => Magnitude(error -- ghost) \preceq Tolerance[activity.address]
    /\ CallTerminal(at, activity.address,
                    [event |-> "compute", clock |-> Reading((activity.date ++ at.elapsed) ++ error)],
                    pending \ {activity},
                    [NoIo EXCEPT !.event = "compute", !.sourceError = error, !.ghost = ghost])
    /\ UNCHANGED held

\* A source loses its time, and its clock starts again at 0.
LoseTime(address, at) ==
    /\ CanPass(at.elapsed)
    /\ CallTerminal(at, address, [event |-> "validity", hasTime |-> FALSE], pending,
                    [NoIo EXCEPT !.event = "loseTime"])
    /\ held' = [held EXCEPT ![address] = [origin |-> "lost", error |-> Negated(Seconds(at.now.s))]]

\* A receiver finds its time again by itself. A follower has to be given it.
RegainTime(address, at) ==
    /\ CanPass(at.elapsed)
    /\ address \notin FollowerAddresses /\ held[address].origin = "lost"
    /\ CallTerminal(at, address, [event |-> "validity", hasTime |-> TRUE], pending,
                    [NoIo EXCEPT !.event = "regainTime"])
    /\ held' = [held EXCEPT ![address] = Good]

\* A reset or a switchover, at any instant. It cuts off the message on the bus.
Reset(at) ==
    /\ status # "down" /\ CanPass(at.elapsed)
    /\ ctu' = Ctu!Cold
    /\ status' = "down"
    /\ ctuError' = Nil
    /\ pending' = After({p \in pending : p.address # Controller}, at.elapsed)
                  \cup {Activity("boot", Controller, ResetTime)}
    /\ message' = NoMessage
    /\ io' = [NoIo EXCEPT !.event = "reset", !.elapsed = at.elapsed]
    /\ board' = Unpowered(board.kept, board.signal)
    /\ UNCHANGED <<terminals, held, timed>>

\* Nothing happens, and the record of the last step is cleared.
Pause ==
    /\ io' = NoIo
    /\ UNCHANGED <<ctu, terminals, status, ctuError, held, pending, message, board, timed>>
================================================================================
