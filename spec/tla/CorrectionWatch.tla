---------------------------- MODULE CorrectionWatch ----------------------------
(* An observer of correction. From the telecommands and the words on the bus  *)
(* it works out what the ground has asked for and what is still owed. It      *)
(* never looks inside a node.                                                 *)
EXTENDS RestoreProperties, Uplink

VARIABLES
    ordered,  \* the mode that the ground has set; no reset changes it
    gps,      \* the exchange with the receiver: its purpose, what moved the clock since its request,
              \* the time since the last one began, a forced command that waits, and the lockout
    central,  \* the central correction that waits for its second
    uniform,  \* the time since the last uniform step, and the corrections that have disturbed it
    stale     \* the terminals whose copy of the time is from before a forced or central correction

correctionVars == <<ordered, gps, central, uniform, stale>>

Counted(counter) ==
    Len(SelectSeq(CtuOutputs, LAMBDA output : output.port = "count" /\ output.counter = counter))
Tally(condition) == IF condition THEN 1 ELSE 0

----------------------------------------------------------------------------
\* Telecommands.

Received == TelecommandIn(CtuCall.input.bytes)

Malformed ==
    /\ io'.event = "telecommand"
    /\ \E command \in {Received} :
          \/ command.order = "unknown"
          \/ command.by.ticks >= TicksPerSecond
          \/ command.order = "uniform" /\ (command.uniform = "stopped") # (command.interval = 0)

Orders(orders) == Corrects /\ io'.event = "telecommand" /\ Received.order \in orders /\ ~Malformed

AcceptsCentral == Orders({"central"}) /\ ~ordered.autonomous /\ Running /\ ~central.waits

NextOrdered ==
    IF Orders({"enable", "disable"}) THEN [ordered EXCEPT !.autonomous = Received.order = "enable"]
    ELSE IF Orders({"uniform"}) /\ ~ordered.autonomous
    THEN [ordered EXCEPT !.uniform = Received.uniform, !.interval = Received.interval]
    ELSE ordered

----------------------------------------------------------------------------
\* Steps of the clock, by their cause.

Steps(event) == io'.event = event /\ Running /\ ClockSteps # <<>>
GpsCorrects     == Steps("message")
CentralCorrects == Steps("central")
UniformCorrects == Steps("uniform")
StepTaken == OfTime(ClockSteps[1].by)

SetsTheTime == CentralCorrects \/ (GpsCorrects /\ gps.purpose = "forced")

----------------------------------------------------------------------------
\* The exchange with the receiver.

GpsBegins == Starts({"request"}) /\ Running' /\ message'.bus = "A"
GpsEnds == gps.purpose # "none" /\ ExchangeEnds
ForcedWaits == gps.forcedWaits \/ Orders({"force"})

\* The exchange ends with a difference that says something of the clock as it is now.
Measures == GpsEnds /\ BringsValid("readAnswer") /\ ~gps.voided
Difference == OfTime(TimeIn(Response)) -- gps.moved
InsideTheLimit == Magnitude(Difference) \prec Threshold

NoGps == [purpose |-> "none", voided |-> FALSE, moved |-> Nil, age |-> Nil, forcedWaits |-> FALSE,
          lockedOut |-> FALSE]

\* The age stops here, so that a design that never asks again still has finitely many states.
Overdue == (Period ++ PeriodTolerance) ++ Seconds(1)

NextGps ==
    IF ~Corrects \/ io'.event = "reset" THEN NoGps
    ELSE LET begins == GpsBegins
             afresh == gps.purpose = "none" \/ GpsEnds \/ Starts({"request"})
         IN  [purpose     |-> IF begins THEN (IF ForcedWaits THEN "forced" ELSE "periodic")
                              ELSE IF GpsEnds THEN "none" ELSE gps.purpose,
              voided      |-> ~afresh /\ (gps.voided \/ CentralCorrects),
              moved       |-> IF afresh THEN Nil
                              ELSE IF UniformCorrects THEN gps.moved ++ StepTaken ELSE gps.moved,
              age         |-> IF begins \/ ~Running THEN Nil ELSE Smaller(Aged("period", gps.age), Overdue),
              forcedWaits |-> ForcedWaits /\ ~begins,
              lockedOut   |-> ordered'.autonomous /\ IF Measures THEN gps.purpose = "periodic" /\ ~InsideTheLimit
                                                     ELSE gps.lockedOut]

NoCentral == [waits |-> FALSE, by |-> Nil, age |-> Nil, overtaken |-> FALSE]

DropsCentral == central.waits /\ GpsCorrects /\ Counted("refusedCommands") > 0

NextCentral ==
    IF AcceptsCentral THEN [NoCentral EXCEPT !.waits = TRUE, !.by = OfTime(Received.by)]
    ELSE IF ~central.waits \/ io'.event = "reset" \/ CentralCorrects \/ DropsCentral THEN NoCentral
    ELSE [central EXCEPT !.age = Aged("second", @), !.overtaken = @ \/ GpsCorrects]

UniformIsOn == Running /\ ~ordered.autonomous /\ ordered.uniform # "stopped"

NoUniform == [age |-> Nil, first |-> TRUE, disturbed |-> 0]

NextUniform ==
    IF "second" \notin timed \/ ~UniformIsOn' THEN NoUniform
    ELSE IF ~UniformIsOn \/ ordered' # ordered THEN [NoUniform EXCEPT !.disturbed = Tally(central.waits)]
    ELSE IF UniformCorrects THEN [NoUniform EXCEPT !.first = FALSE]
    ELSE [uniform EXCEPT !.age = @ ++ io'.elapsed,
                         !.disturbed = @ + Tally(AcceptsCentral \/ GpsCorrects \/ CentralCorrects)]

NextStale ==
    IF status' # "restored" THEN {}
    ELSE (IF SetsTheTime THEN FollowerAddresses \cup StoreAddresses ELSE stale)
         \ IF Starts({"update", "save"}) THEN {Addressee} ELSE {}

CorrectionWatchInit(mode) ==
    ordered = mode /\ gps = NoGps /\ central = NoCentral /\ uniform = NoUniform /\ stale = {}

WatchCorrection ==
    /\ ordered' = NextOrdered /\ gps' = NextGps /\ central' = NextCentral
    /\ uniform' = NextUniform /\ stale' = NextStale
================================================================================
