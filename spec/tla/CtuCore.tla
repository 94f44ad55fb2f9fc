-------------------------------- MODULE CtuCore --------------------------------
(* The CTU as a whole. It passes each input to the core that it concerns, and *)
(* shares the bus among them: one message at a time, with the time taken only *)
(* when the message starts, so that queueing never ages a time code.          *)
EXTENDS ExchangeCore, RefreshCore

CONSTANT
    \* REC-2. The calibrated compensation for the transfer, added to each time code.
    \* @type: Int;
    SendCompensationTicks

\* The message under way, or "none".
\* @typedef
Link == [message: Message, peer: Peer, bus: Bus]

\* @typedef
CtuState == [restore: Restore, exchange: Exchange, refresh: Refresh, link: Link]

\* @typedef
CtuStep == [state: CtuState, commands: Seq(Command)]

\* @type: Link;
LOCAL FreeLink == [message |-> "none", peer |-> [address |-> 0, follows |-> FALSE], bus |-> "A"]

\* @type: (Message, Time) => Time;
LOCAL Payload(message, now) ==
    CASE message \in {"request", "update"} -> Shift(now, SendCompensationTicks)
      [] message = "save"                  -> now
      [] OTHER                             -> Zero

\* @type: (CtuState, Seq(Command), Link, Time) => CtuStep;
LOCAL Send(state, commands, link, now) ==
    LET transmit == [kind |-> "transmit", bus |-> link.bus, peer |-> link.peer,
                     message |-> link.message, time |-> Payload(link.message, now)]
    IN  IF link.message = "request"
        THEN [state    |-> [state EXCEPT !.link = link, !.exchange = NewExchange],
              commands |-> Append(Append(commands, StartWait), transmit)]
        ELSE [state |-> [state EXCEPT !.link = link], commands |-> Append(commands, transmit)]

\* @type: (Message, Peer) => Link;
LOCAL FirstTry(message, peer) == [message |-> message, peer |-> peer, bus |-> "A"]

\* Gives a free bus to the restore first, and to the refresh when the restore has no use for it.
\* @type: (CtuState, Seq(Command), Time) => CtuStep;
LOCAL Dispatch(state, commands, now) ==
    CASE state.link.message # "none" -> [state |-> state, commands |-> commands]
      [] state.restore.phase = "readingStore" ->
           Send(state, commands, FirstTry("readSaved", RestorePeer(state.restore)), now)
      [] ExchangeWants(state.exchange) # "none" ->
           Send(state, commands,
                FirstTry(ExchangeWants(state.exchange), RestorePeer(state.restore)), now)
      [] RefreshWants(state.refresh) # "none" ->
           Send([state EXCEPT !.refresh.left = @ - 1], commands,
                FirstTry(RefreshWants(state.refresh), RefreshPeer(state.refresh)), now)
      [] OTHER -> [state |-> state, commands |-> commands]

\* Carries out a step of the restore: its next source gets an exchange, and its end starts the refresh.
\* @type: (CtuState, Seq(Command), RestoreStep) => CtuStep;
LOCAL Proceed(state, earlier, step) ==
    LET next     == [state EXCEPT !.restore = step.restore]
        commands == earlier \o step.commands
    IN  CASE step.restore.phase = "readingStore" -> Dispatch(next, commands, step.now)
          [] step.restore.phase = "askingSource" ->
               Dispatch([next EXCEPT !.exchange = NewExchange], commands, step.now)
          [] OTHER -> Dispatch([next EXCEPT !.refresh = NewRound(step.restore)],
                               commands \o ScheduleRound(step.restore), step.now)

\* What memory holds at power-up. Nothing survives a reset or a switchover.
\* @type: CtuState;
Cold == [restore |-> BeginRestore.restore, exchange |-> NoExchange,
         refresh |-> NewRound(BeginRestore.restore), link |-> FreeLink]

\* RES-1.
\* @type: CtuStep;
OnStart == Proceed(Cold, <<>>, BeginRestore)

\* @type: (CtuState, Timer, Time) => CtuStep;
OnTimer(state, timer, now) ==
    CASE timer = "wait" -> Dispatch([state EXCEPT !.exchange = OnWaitOver(@)], <<>>, now)
      [] timer = "poll" -> Dispatch([state EXCEPT !.exchange = OnPollDue(@)], <<>>, now)
      [] timer = "refresh" ->
           Dispatch([state EXCEPT !.refresh = NewRound(state.restore)],
                    ScheduleRound(state.restore), now)

\* A message that fails on bus A is repeated on bus B. A poll is not worth it, and
\* without its guard nobody looks at the status of a request.
\* @type: (Link, Reply) => Bool;
LOCAL Retries(link, reply) ==
    /\ ~Accepted(reply)
    /\ link.bus = "A"
    /\ link.message \notin {"none", "poll"}
    /\ link.message # "request" \/ FreshDifference

\* @type: (CtuState, Reply, Time) => CtuStep;
LOCAL ContinueExchange(state, reply, now) ==
    LET step == OnExchangeReply(state.exchange, reply)
        next == [state EXCEPT !.exchange = step.exchange]
    IN  CASE step.outcome = "pending"  -> Dispatch(next, step.commands, now)
          [] step.outcome = "measured" -> Proceed(next, step.commands, OnSourceAnswered(reply.time, now))
          [] step.outcome = "failed"   -> Proceed(next, step.commands, OnSourceFailed(state.restore, now))

\* The message under way has ended, with or without a response.
\* @type: (CtuState, Reply, Time) => CtuStep;
OnReply(state, reply, now) ==
    LET freed == [state EXCEPT !.link = FreeLink]
    IN  CASE Retries(state.link, reply) -> Send(state, <<>>, [state.link EXCEPT !.bus = "B"], now)
          [] state.link.message = "readSaved" ->
               Proceed(freed, <<>>, OnSavedTime(state.restore, reply, now))
          [] state.link.message \in {"request", "poll", "readAnswer"} ->
               ContinueExchange(freed, reply, now)
          [] OTHER -> Dispatch(freed, <<>>, now)
================================================================================
