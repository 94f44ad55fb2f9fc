-------------------------------- MODULE CtuCore --------------------------------
(* The CTU as a whole. It passes each input to the core that it concerns, and *)
(* each outcome to the cores that depend on it.                               *)
EXTENDS DispatchCore

CONSTANTS
    \* The mission has correction.
    \* @type: Bool;
    Corrects,
    \* The mission has the broadcast.
    \* @type: Bool;
    Broadcasts,
    \* The guard against H15: the copies of the time follow a large correction at once.
    \* @type: Bool;
    RefreshAfterCorrection

\* @type: (CtuState, Seq(Command)) => CtuStep;
LOCAL BeginRound(state, commands) ==
    [state    |-> [state EXCEPT !.refresh = NewRound(state.restore)],
     commands |-> commands \o ScheduleRound(state.restore)]

\* @type: (CtuState, Seq(Command)) => CtuStep;
LOCAL BeginBroadcast(state, commands) ==
    IF Broadcasts /\ MayHandOut(state.restore)
    THEN [state |-> [state EXCEPT !.broadcast.due = TRUE], commands |-> commands \o ScheduleBroadcast]
    ELSE [state |-> state, commands |-> commands]

\* @type: (CtuStep, Time) => CtuStep;
LOCAL UseBus(step, now) == Dispatch(step.state, step.commands, now)

\* @type: (CtuState, Seq(Command), Time) => CtuStep;
LOCAL HandOut(state, commands, now) ==
    LET round == BeginRound(state, commands)
    IN  UseBus(BeginBroadcast(round.state, round.commands), now)

\* Carries out a step of correction. RES-4: one that sets the time ends "unrestored".
\* @type: (CtuState, Seq(Command), CorrectionStep) => CtuStep;
LOCAL Correct(state, earlier, step) ==
    LET next     == [state EXCEPT !.correction = step.correction]
        commands == earlier \o step.commands
    IN  CASE step.setsTime /\ state.restore.phase = "unrestored" ->
               HandOut([next EXCEPT !.restore = Restored],
                       Append(commands, [kind |-> "report", status |-> "restored"]), step.now)
          [] step.setsTime /\ RefreshAfterCorrection -> UseBus(BeginRound(next, commands), step.now)
          [] OTHER -> Dispatch(next, commands, step.now)

\* Carries out a step of the restore: its next source gets an exchange, and its end starts the rest.
\* @type: (CtuState, Seq(Command), RestoreStep) => CtuStep;
LOCAL Proceed(state, earlier, step) ==
    LET next     == [state EXCEPT !.restore = step.restore]
        commands == earlier \o step.commands
        resumed  == OnRestoreEnded(state.correction, step.now)
    IN  CASE step.restore.phase = "readingStore" -> Dispatch(next, commands, step.now)
          [] step.restore.phase = "askingSource" ->
               Dispatch([next EXCEPT !.exchange = NewExchange], commands, step.now)
          [] Corrects -> HandOut([next EXCEPT !.correction = resumed.correction],
                                 commands \o resumed.commands, step.now)
          [] OTHER -> HandOut(next, commands, step.now)

\* What memory holds at power-up. Only important data survives a reset or a switchover.
\* @type: CtuState;
Cold == [restore |-> BeginRestore.restore, exchange |-> NoExchange,
         refresh |-> NewRound(BeginRestore.restore), correction |-> NoCorrection,
         broadcast |-> NoBroadcast, link |-> FreeLink]

\* RES-1, COR-7, DIS-3. The two telecommands are the important data.
\* @type: (Telecommand, Telecommand, Bool) => CtuStep;
OnStart(switch, uniform, stableSignal) ==
    LET correction == Recall(switch, uniform)
    IN  IF Corrects
        THEN Proceed([Cold EXCEPT !.correction = correction],
                     ChooseOscillator(stableSignal) \o Showing(correction), BeginRestore)
        ELSE Proceed(Cold, ChooseOscillator(stableSignal), BeginRestore)

\* DIS-3.
\* @type: (CtuState, Bool) => CtuStep;
OnStableSignal(state, present) == [state |-> state, commands |-> ChooseOscillator(present)]

\* @type: (CtuState, Telecommand, Time) => CtuStep;
OnTelecommand(state, telecommand, now) ==
    IF Corrects
    THEN Correct(state, <<>>, OnOrder(state.correction, telecommand, IsRestoring(state.restore), now))
    ELSE [state |-> state, commands |-> Counting("refusedCommands")]

\* @type: (CtuState, Timer, Time) => CtuStep;
OnTimer(state, timer, now) ==
    CASE timer = "wait"      -> Dispatch([state EXCEPT !.exchange = OnWaitOver(@)], <<>>, now)
      [] timer = "poll"      -> Dispatch([state EXCEPT !.exchange = OnPollDue(@)], <<>>, now)
      [] timer = "refresh"   -> UseBus(BeginRound(state, <<>>), now)
      [] timer = "broadcast" -> UseBus(BeginBroadcast(state, <<>>), now)
      [] timer = "period"    -> Dispatch([state EXCEPT !.correction.gps.periodDue = TRUE], <<>>, now)
      [] timer = "central"   -> Correct(state, <<>>, OnCentralDue(state.correction, now))
      [] timer = "uniform"   -> Correct(state, <<>>, OnUniformDue(state.correction, now))

\* @type: (CtuState, Seq(Command), Reply, Time) => CtuStep;
LOCAL ContinueExchange(state, earlier, reply, now) ==
    LET step     == OnExchangeReply(state.exchange, reply)
        next     == [state EXCEPT !.exchange = step.exchange]
        commands == earlier \o step.commands
        measured == step.outcome = "measured"
    IN  CASE step.outcome = "pending" -> Dispatch(next, commands, now)
          [] IsRestoring(state.restore) ->
               Proceed(next, commands, IF measured THEN OnSourceAnswered(reply.time, now)
                                       ELSE OnSourceFailed(state.restore, now))
          [] OTHER ->
               Correct(next, commands, IF measured THEN OnGpsMeasured(state.correction, reply.time, now)
                                       ELSE OnGpsFailed(state.correction, now))

\* The message under way has ended, with or without a response.
\* @type: (CtuState, Reply, Time) => CtuStep;
OnReply(state, reply, now) ==
    LET freed   == [state EXCEPT !.link = FreeLink]
        counted == IF IsMalformed(reply) THEN Counting("malformedReplies") ELSE <<>>
    IN  CASE Retries(state.link, reply) -> Send(state, counted, [state.link EXCEPT !.bus = "B"], now)
          [] state.link.message = "readSaved" ->
               Proceed(freed, counted, OnSavedTime(state.restore, reply, now))
          [] state.link.message \in {"request", "poll", "readAnswer"} ->
               ContinueExchange(freed, counted, reply, now)
          [] OTHER -> Dispatch(freed, counted, now)
================================================================================
