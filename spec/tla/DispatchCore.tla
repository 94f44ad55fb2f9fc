----------------------------- MODULE DispatchCore ------------------------------
(* How the CTU's cores share the bus: one message at a time, with the time    *)
(* taken only when the message starts, so that queueing never ages a time     *)
(* code.                                                                      *)
EXTENDS ExchangeCore, RefreshCore, CorrectionCore, BroadcastCore

CONSTANTS
    \* REC-2. The calibrated compensation for the transfer, added to each time code.
    \* @type: Int;
    SendCompensationTicks,
    \* The terminal that corrections come from.
    \* @type: Peer;
    Receiver

\* The message under way, or "none".
\* @typedef
Link == [message: Message, peer: Peer, bus: Bus]

\* @typedef
CtuState == [restore: Restore, exchange: Exchange, refresh: Refresh, correction: Correction,
             broadcast: Broadcast, link: Link]

\* @typedef
CtuStep == [state: CtuState, commands: Seq(Command)]

\* @type: Link;
FreeLink == [message |-> "none", peer |-> [address |-> 0, follows |-> FALSE], bus |-> "A"]

\* @type: (Message, Time) => Time;
LOCAL Payload(message, now) ==
    CASE message \in {"request", "update"} -> Shift(now, SendCompensationTicks)
      [] message = "broadcast"             -> Shift(now, BroadcastCompensationTicks)
      [] message = "save"                  -> now
      [] OTHER                             -> Zero

\* @type: (CtuState, Seq(Command), Link, Time) => CtuStep;
Send(state, commands, link, now) ==
    LET transmit == [kind |-> "transmit", bus |-> link.bus, peer |-> link.peer,
                     message |-> link.message, time |-> Payload(link.message, now)]
    IN  IF link.message = "request"
        THEN [state    |-> [state EXCEPT !.link = link, !.exchange = NewExchange,
                                         !.correction.gps = OnTimeTaken(@)],
              commands |-> Append(Append(commands, StartWait), transmit)]
        ELSE [state |-> [state EXCEPT !.link = link], commands |-> Append(commands, transmit)]

\* @type: (Message, Peer) => Link;
LOCAL FirstTry(message, peer) == [message |-> message, peer |-> peer, bus |-> "A"]

\* A message that fails on bus A is repeated on bus B. A poll is not worth it, a broadcast has
\* no status, and without its guard nobody looks at the status of a request.
\* @type: (Link, Reply) => Bool;
Retries(link, reply) ==
    /\ ~Accepted(reply)
    /\ link.bus = "A"
    /\ link.message \notin {"none", "poll", "broadcast"}
    /\ link.message # "request" \/ FreshDifference

\* Gives a free bus to the restore or the exchange, then to the broadcast, then to the refresh.
\* There is one exchange at a time, since the receiver has one buffer for its answer.
\* @type: (CtuState, Seq(Command), Time) => CtuStep;
Dispatch(state, commands, now) ==
    CASE state.link.message # "none" -> [state |-> state, commands |-> commands]
      [] state.restore.phase = "readingStore" ->
           Send(state, commands, FirstTry("readSaved", RestorePeer(state.restore)), now)
      [] ExchangeWants(state.exchange) # "none" ->
           Send(state, commands,
                FirstTry(ExchangeWants(state.exchange),
                         IF IsRestoring(state.restore) THEN RestorePeer(state.restore) ELSE Receiver),
                now)
      [] state.broadcast.due ->
           Send([state EXCEPT !.broadcast = OnBroadcastSent(@)], commands,
                [message |-> "broadcast", peer |-> Everyone, bus |-> state.broadcast.bus], now)
      [] WantsExchange(state.correction.gps) /\ ~IsRestoring(state.restore) ->
           Send([state EXCEPT !.correction.gps = BeginExchange(@)], commands \o StartPeriod,
                FirstTry("request", Receiver), now)
      [] RefreshWants(state.refresh) # "none" ->
           Send([state EXCEPT !.refresh.left = @ - 1], commands,
                FirstTry(RefreshWants(state.refresh), RefreshPeer(state.refresh)), now)
      [] OTHER -> [state |-> state, commands |-> commands]
================================================================================
