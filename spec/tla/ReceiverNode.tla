----------------------------- MODULE ReceiverNode ------------------------------
(* The receivers' label side: its core behind its codecs, as seen at the ports. *)
(* The Java class of the same name must give these outputs for these inputs.  *)
EXTENDS LabelWire

CONSTANTS ReceiverAddress, LabelLifeMicros, FreshLabel

Core == INSTANCE ReceiverCore

Cold == Core!NewReceiver("A")

LOCAL Output(command) ==
    CASE command.kind = "power"     -> [port |-> "power", unit |-> command.unit, on |-> command.on]
      [] command.kind = "prepare"   -> [port |-> "prepare"]
      [] command.kind = "armExpiry" -> [port |-> "arm", micros |-> command.micros]

LOCAL Carry(step) ==
    [state   |-> step.state,
     outputs |-> [i \in 1..Len(step.commands) |-> Output(step.commands[i])] \o <<>>]

LOCAL Quietly(state) == [state |-> state, outputs |-> <<>>]

\* One service request stands for the label and for the time difference of TerminalNode,
\* whose `answerReady` the input carries. The vector word tells them apart.
LOCAL Receive(state, words, answerReady) ==
    LET Respond(error, data) ==
            <<[port  |-> "respond",
               words |-> <<StatusWord(ReceiverAddress, error, state.ready \/ answerReady, FALSE)>> \o data]>>
        poll    == words[1] = PollWord(ReceiverAddress)
        whole   == Len(words) = IF CarriesData(words[1]) THEN 2 + ((words[1] + 31) % 32) ELSE 1
        refused == Core!OnMalformed(state)
    IN  CASE AddressOf(words[1]) # ReceiverAddress \/ (~poll /\ SubaddressOf(words[1]) # 8) -> Quietly(state)
          [] words = <<PollWord(ReceiverAddress)>> ->
               [state   |-> state,
                outputs |-> Respond(FALSE, <<Flag(answerReady, AnswerReadyBit) + Flag(state.ready, LabelReadyBit)>>)]
          [] words = <<FetchWord(ReceiverAddress)>> ->
               [state |-> Core!OnFetched(state), outputs |-> Respond(FALSE, LabelWords(state.offered))]
          \* 1553B has a terminal withhold its status word when the word count is wrong.
          [] OTHER ->
               [state   |-> refused,
                outputs |-> <<[port |-> "refused", count |-> refused.refused]>>
                            \o IF whole THEN Respond(TRUE, <<>>) ELSE <<>>]

Handle(state, input) ==
    CASE input.event = "message"    -> Receive(state, input.words, input.answerReady)
      [] input.event = "pulse"      -> Carry(Core!OnPulse(state, input.second))
      [] input.event = "offer"      -> Quietly(Core!OnOffer(state))
      [] input.event = "expiry"     -> Quietly(Core!OnExpiry(state))
      [] input.event = "fix"        -> Quietly(Core!OnFix(state))
      [] input.event = "settled"    -> Quietly(Core!OnSettled(state))
      [] input.event = "fixLost"    -> Quietly(Core!OnFixLost(state))
      [] input.event = "switchover" -> Carry(Core!OnSwitchover(state))
================================================================================
