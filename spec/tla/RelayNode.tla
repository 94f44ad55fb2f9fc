------------------------------- MODULE RelayNode -------------------------------
(* The CTU's relay of labels: its core behind its codecs, as seen at the ports. *)
(* The Java class of the same name must give these outputs for these inputs.  *)
EXTENDS LabelWire

CONSTANTS ReceiverAddress, TicksPerSecond, LabelPollTicks

Core == INSTANCE RelayCore

Cold == Core!NewRelay

LOCAL Words(send) ==
    CASE send.message = "pollLabel"      -> <<PollWord(ReceiverAddress)>>
      [] send.message = "fetchLabel"     -> <<FetchWord(ReceiverAddress)>>
      [] send.message = "broadcastLabel" -> <<BroadcastWord>> \o LabelWords(send.label)

LOCAL Output(command) ==
    CASE command.kind = "send"         -> [port |-> "bus", bus |-> command.bus, words |-> Words(command)]
      [] command.kind = "armPoll"      -> [port |-> "arm", ticks |-> command.ticks]
      [] command.kind = "relayRefusal" -> [port |-> "refused", count |-> command.count]

LOCAL Nothing == [accepted |-> FALSE, malformed |-> FALSE, labelReady |-> FALSE, label |-> Core!InvalidLabel]
LOCAL Malformed == [Nothing EXCEPT !.malformed = TRUE]

LOCAL Decode(message, words) ==
    IF words = <<>> THEN Nothing
    ELSE IF AddressOf(words[1]) # ReceiverAddress THEN Malformed
    ELSE IF Bit(words[1], MessageErrorBit) \/ Bit(words[1], BusyBit) THEN Nothing
    ELSE IF message = "pollLabel" /\ Len(words) = 2
    THEN [Nothing EXCEPT !.accepted = TRUE,
                         !.labelReady = Bit(words[1], ServiceRequestBit) /\ Bit(words[2], LabelReadyBit)]
    ELSE IF message = "fetchLabel" /\ HoldsLabel(words)
    THEN [Nothing EXCEPT !.accepted = TRUE, !.label = LabelIn(words)]
    ELSE Malformed

Handle(state, input) ==
    LET step == CASE input.event = "start" -> Core!OnPollTimer(Cold)
                  [] input.event = "timer" -> Core!OnPollTimer(state)
                  [] input.event = "reply" -> Core!OnMessageEnd(state, Decode(state.message, input.words))
    IN  [state   |-> step.state,
         outputs |-> [i \in 1..Len(step.commands) |-> Output(step.commands[i])] \o <<>>]
================================================================================
