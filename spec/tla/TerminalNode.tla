----------------------------- MODULE TerminalNode ------------------------------
(* An assembled source terminal: its core behind its codecs, as seen at the   *)
(* ports. The Java class of the same name must give these outputs for these   *)
(* inputs.                                                                    *)
EXTENDS Wire

CONSTANTS TicksPerSecond, ComputeCompensationTicks, ByServiceRequest, FreshDifference,
          SourceValidity

Core == INSTANCE TerminalCore

WithTime(follows) == Core!NewTerminal(follows, TRUE)

LOCAL Respond(address, state, refused, data) ==
    <<[port  |-> "respond",
       words |-> <<StatusWord(address, refused, state.answerReady, FALSE)>> \o data]>>

LOCAL AnswerWords(state) ==
    LET flag == IF Core!IsLegal(state.answer) THEN ValidFlag ELSE InvalidFlag
    IN  (IF state.follows THEN <<>> ELSE <<flag>>) \o TimeWords(state.answer)

RECURSIVE Outputs(_)
Outputs(commands) ==
    IF commands = <<>> THEN <<>>
    ELSE <<IF Head(commands).kind = "adoptTime" THEN [port |-> "setClock", time |-> Head(commands).time]
           ELSE [port |-> "compute"]>> \o Outputs(Tail(commands))

LOCAL CountRefusal == <<[port |-> "countRefusal"]>>

LOCAL Acknowledge(address, step) ==
    [state   |-> step.state,
     outputs |-> (IF step.refused THEN CountRefusal ELSE Outputs(step.commands))
                 \o Respond(address, step.state, step.refused, <<>>)]

LOCAL Quietly(state) == [state |-> state, outputs |-> <<>>]

\* 1553B has a terminal withhold its status word when the word count is wrong.
LOCAL Receive(state, words) ==
    LET address == AddressOf(words[1])
        message == MessageOf(words[1])
    IN  CASE Len(words) # (IF CarriesData(words[1]) THEN 1 + DataLength(words[1]) ELSE 1) ->
               [state |-> state, outputs |-> CountRefusal]
          [] OTHER ->
               CASE message = "request" -> Acknowledge(address, Core!OnRequest(state, TimeIn(words)))
                 [] message = "update"  -> Acknowledge(address, Core!OnUpdate(state, TimeIn(words)))
                 [] message = "poll" ->
                      [state   |-> state,
                       outputs |-> Respond(address, state, FALSE,
                                           <<Flag(state.answerReady, AnswerReadyBit)>>)]
                 [] message = "readAnswer" ->
                      [state   |-> Core!OnAnswerRead(state),
                       outputs |-> Respond(address, state, FALSE, AnswerWords(state))]

Handle(state, input) ==
    CASE input.event = "message"  -> Receive(state, input.words)
      [] input.event = "compute"  -> Quietly(Core!OnCompute(state, input.clock))
      [] input.event = "validity" -> Quietly(Core!OnTimeValidity(state, input.hasTime))
================================================================================
