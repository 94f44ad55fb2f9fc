----------------------------- MODULE RestoreWatch ------------------------------
(* An observer of the ports. From the words on the bus alone it works out whose *)
(* turn it is, how far the exchange has come and which copies of the time are *)
(* still owed. It never looks inside a node, and no node can see it.          *)
EXTENDS PlatformSystem

VARIABLES
    turn,      \* the rank in Candidates of whoever should be asked (0: nobody), the buses on
               \* which the present message has failed, and the time that the restore has used
    exchange,  \* the latest request, and what has become of it
    round      \* the terminals that this refresh has still to serve, and its age

watchVars == <<turn, exchange, round>>

----------------------------------------------------------------------------
\* Words for what happens in a step.

CtuCall == io'.calls[Len(io'.calls)]
CtuOutputs == IF io'.calls # <<>> /\ CtuCall.node = Controller THEN CtuCall.outputs ELSE <<>>
ClockSteps == OnPort(CtuOutputs, "stepClock")
ClockSets  == OnPort(CtuOutputs, "setClock")

\* The CTU starts, or sees the end of, a message of one of these kinds.
Starts(kinds) == OnPort(CtuOutputs, "bus") # <<>> /\ MessageOf(message'.words[1]) \in kinds
Ends(kinds) == io'.event = "message" /\ MessageOf(message.words[1]) \in kinds
Addressee == AddressOf(message'.words[1])
Response == CtuCall.input.words

Delivered == io'.fate = "delivered"
ReachesTerminal == io'.fate \in {"delivered", "responseLost"}

\* A read brings a time or a difference that is not marked invalid.
BringsValid(kind) ==
    /\ Ends({kind}) /\ Delivered /\ Len(Response) = 1 + DataLength(message.words[1])
    /\ TimeIn(Response).ticks < TicksPerSecond
    /\ Len(Response) = 5 => Response[2] = ValidFlag

\* A store or a source has failed when a message fails on both buses, or it has nothing valid.
TurnFails ==
    /\ Ends({"readSaved", "request", "readAnswer"})
    /\ IF Delivered THEN ~Ends({"request"}) /\ ~BringsValid(MessageOf(message.words[1]))
       ELSE turn.missed \cup {message.bus} = {"A", "B"}

Succeeds == status = "restoring" /\ status' = "restored"

\* The restore is over, one way or the other.
Running == status \in {"restored", "unrestored"}

\* The last message of an exchange ends: a read that arrives, or either message on the second bus.
ExchangeEnds ==
    Ends({"request", "readAnswer"}) /\ IF Delivered THEN Ends({"readAnswer"}) ELSE message.bus = "B"

\* An age stands still in a run that does not time its kind.
Aged(kind, age) == IF kind \in timed THEN age ++ io'.elapsed ELSE age

----------------------------------------------------------------------------

NoTurn == [rank |-> 0, missed |-> {}, spent |-> Nil]

\* Each candidate is charged its whole allowance, however quickly it was dealt with.
\* That only overstates the time used, and it lets runs that differ in nothing else merge.
TurnOf(rank) ==
    IF rank > Len(Candidates) THEN NoTurn
    ELSE [rank |-> rank, missed |-> {}, spent |-> Larger(Aged("bus", turn.spent), Allowance(rank - 1))]

NextTurn ==
    CASE io'.event = "boot"  -> [NoTurn EXCEPT !.rank = 1]
      [] io'.event # "boot" /\ (io'.event = "reset" \/ turn.rank = 0) -> NoTurn
      [] OTHER ->
           IF BringsValid("readAnswer") THEN NoTurn
           ELSE IF BringsValid("readSaved") THEN TurnOf(Len(Stores) + 1)
           ELSE IF TurnFails THEN TurnOf(turn.rank + 1)
           ELSE [turn EXCEPT
                   !.spent = Aged("bus", @),
                   !.missed = IF ~Ends({"readSaved", "request", "readAnswer"}) THEN @
                              ELSE IF Delivered THEN {} ELSE @ \cup {message.bus}]

\* stage: "none", "sent", "heard" by the source, "answered" by it.
\* clean: no fault has touched the exchange. signalled: a poll found the answer ready.
\* The rest is noted when the source answers: its latency since the request, the source's
\* clock and the ghost as errors, and the difference that the source should have found.
NoExchange ==
    [stage |-> "none", address |-> Controller, code |-> Nil, age |-> Nil, clean |-> FALSE,
     signalled |-> FALSE, reading |-> FALSE, origin |-> "", latency |-> Nil, sourceError |-> Nil,
     ghost |-> Nil, difference |-> Nil]

Answered(aged) ==
    [aged EXCEPT
        !.stage = "answered", !.latency = aged.age, !.origin = held[aged.address].origin,
        !.clean = @ /\ held[aged.address].origin # "lost",
        !.sourceError = io'.sourceError, !.ghost = io'.ghost,
        !.difference = (OfTime(io'.calls[1].input.clock) -- aged.code) -- AppliedComputeCompensation]

Progressed(aged) ==
    IF io'.event = "compute" /\ io'.address = aged.address /\ aged.stage = "heard" THEN Answered(aged)
    ELSE IF Ends({"request", "poll", "readAnswer"})
    THEN [aged EXCEPT
            !.stage = IF Ends({"request"}) /\ ReachesTerminal THEN "heard" ELSE @,
            !.clean = @ /\ Delivered,
            !.signalled = @ \/ (Ends({"poll"}) /\ Delivered /\ Bit(Response[1], ServiceRequestBit))]
    ELSE aged

NextExchange ==
    IF Starts({"request"})
    THEN [NoExchange EXCEPT !.stage = "sent", !.address = Addressee, !.clean = TRUE,
                            !.code = OfTime(TimeIn(message'.words))]
    ELSE IF exchange.stage = "none" \/ io'.event = "reset" \/ ExchangeEnds THEN NoExchange
    ELSE [Progressed([exchange EXCEPT !.age = Aged("bus", @)])
             EXCEPT !.reading = @ \/ Starts({"readAnswer"})]

NoRound == [owed |-> {}, age |-> Nil]

\* A correction may begin the period anew.
RoundBegins ==
    /\ status' = "restored"
    /\ \/ status # "restored" \/ io'.event = "refresh"
       \/ ClockSteps # <<>> /\ \E i \in 1..Len(CtuOutputs) :
                                  CtuOutputs[i].port = "arm" /\ CtuOutputs[i].timer = "refresh"

\* A terminal is served when it has had restored time, or the second bus has failed too.
StillOwed ==
    IF Ends({"update", "save"}) /\ message.restored /\ (Delivered \/ message.bus = "B")
    THEN round.owed \ {io'.address} ELSE round.owed

NextRound ==
    IF status' # "restored" THEN NoRound
    ELSE IF RoundBegins THEN [owed |-> FollowerAddresses \cup StoreAddresses, age |-> Nil]
    ELSE [owed |-> StillOwed, age |-> Aged("refresh", round.age)]

WatchInit == turn = NoTurn /\ exchange = NoExchange /\ round = NoRound
Watch == turn' = NextTurn /\ exchange' = NextExchange /\ round' = NextRound
================================================================================
