------------------------ MODULE DistributionProperties -------------------------
(* What distribution must do, with its own small observer of the broadcasts.  *)
EXTENDS CorrectionProperties

VARIABLE cast   \* the bus of the last broadcast of restored time, and the time since it began

NoCast == [bus |-> "", age |-> Nil]

WatchDistribution ==
    cast' = IF ~Broadcasts \/ status' # "restored" THEN NoCast
            ELSE IF Starts({"broadcast"}) THEN [bus |-> message'.bus, age |-> Nil]
            ELSE IF status # "restored" THEN NoCast
            ELSE [cast EXCEPT !.age = Aged("broadcast", @)]

BroadcastsAgain == Starts({"broadcast"}) /\ status = "restored" /\ cast.bus # ""

\* DIS-1.
TimeIsBroadcastEveryPeriod ==
    status = "restored" => Before("broadcast", BroadcastPeriod ++ BroadcastTolerance, cast.age)

\* DIS-1, DIS-2. However the time came to be restored, and whether or not a run keeps real time.
HandingOutGoesOn ==
    status = "restored" => \A timer \in {"broadcast", "refresh"} : \E p \in pending : p.what = timer

\* DIS-1.
BroadcastIsNotEarly ==
    "broadcast" \in timed /\ BroadcastsAgain =>
        (BroadcastPeriod -- BroadcastTolerance) \preceq (cast.age ++ io'.elapsed)

\* DIS-1. The worst coincidence, which a bounded run need not meet: a refresh on each bus, a
\* poll and a read on each bus go before one broadcast, and nothing before its neighbour.
BroadcastHasRoomForTheBus ==
    status = "restored" =>
        LET timer == TimerRange(BroadcastTicks)
            wait  == Messages(IF Corrects THEN 5 ELSE 2)
        IN  /\ (timer.max ++ wait) \preceq (BroadcastPeriod ++ BroadcastTolerance)
            /\ (BroadcastPeriod -- BroadcastTolerance) \preceq (timer.min -- wait)

\* DIS-1.
BusesTakeTurns == BroadcastsAgain => message'.bus # cast.bus

\* DIS-1.
BroadcastNamesItsLastBit ==
    "bus" \in timed /\ Ends({"broadcast"}) =>
        Magnitude(io'.sourceError -- message.error) \preceq BroadcastAccuracy

\* DIS-2.
FollowersAreSentTheTimeEveryPeriod == TimeIsSavedEveryPeriod

\* DIS-2.
FollowersAreSentTheRightTime == "bus" \in timed => FollowersAdoptAccurately

\* DIS-3.
ClockCountsOnAWorkingOscillator ==
    status # "down" => board.oscillator = IF board.signal THEN "stable" ELSE "internal"

----------------------------------------------------------------------------
\* Premises.

BroadcastsAgainInRealTime == "broadcast" \in timed /\ BroadcastsAgain
UpdatesAgainInRealTime == "refresh" \in timed /\ SavesAgain
LosesTheSignal == board.signal /\ ~board'.signal
================================================================================
