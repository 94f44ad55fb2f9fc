-------------------------------- MODULE CtuNode --------------------------------
(* The assembled CTU: its core behind its codecs, as seen at the ports. The   *)
(* Java class of the same name must give these outputs for these inputs.      *)
EXTENDS Wire, Uplink

CONSTANTS TicksPerSecond, Stores, Sources, Followers, WaitTicks, PollTicks, RefreshTicks,
          SendCompensationTicks, ByServiceRequest, FreshDifference, HoldDistribution,
          Corrects, Receiver, PeriodTicks, ThresholdTicks, UniformStepTicks, VoidExchangeOnStep,
          LockoutAlarm, SingleSecondEvent, SaveCorrectionMode, DropOvertakenCentral,
          RefreshAfterCorrection, Broadcasts, BroadcastTicks, BroadcastCompensationTicks

Core == INSTANCE CtuCore

Cold == Core!Cold

LOCAL Words(transmit) ==
    LET word == CommandWord(transmit.message, transmit.peer.address, transmit.peer.follows)
    IN  IF CarriesData(word) THEN <<word>> \o TimeWords(transmit.time) ELSE <<word>>

LOCAL Output(command) ==
    CASE command.kind = "transmit"  -> [port |-> "bus", bus |-> command.bus, words |-> Words(command)]
      [] command.kind = "arm"       -> [port |-> "arm", timer |-> command.timer, ticks |-> command.ticks]
      [] command.kind = "cancel"    -> [port |-> "cancel", timer |-> command.timer]
      [] command.kind = "setClock"  -> [port |-> "setClock", time |-> command.time]
      [] command.kind = "stepClock" -> [port |-> "stepClock", by |-> command.by]
      [] command.kind = "report"    -> [port |-> "report", status |-> command.status]
      [] command.kind = "keep"      -> [port |-> "keep", bytes |-> KeptBytes(command.mode)]
      [] command.kind = "show"      -> [port |-> "show", mode |-> command.mode, lockedOut |-> command.lockedOut]
      [] command.kind = "count"     -> [port |-> "count", counter |-> command.counter]
      [] command.kind = "useOscillator" -> [port |-> "oscillator", oscillator |-> command.oscillator]

RECURSIVE Outputs(_)
Outputs(commands) ==
    IF commands = <<>> THEN <<>> ELSE <<Output(Head(commands))>> \o Outputs(Tail(commands))

LOCAL Broken(garbled) ==
    [intact |-> FALSE, garbled |-> garbled, messageError |-> FALSE, busy |-> FALSE,
     answerReady |-> FALSE, flaggedInvalid |-> FALSE, time |-> Core!NoTime]

\* A terminal that is busy or refuses a message sends its status word alone.
LOCAL Decode(link, words) ==
    LET command  == CommandWord(link.message, link.peer.address, link.peer.follows)
        refused  == Bit(words[1], MessageErrorBit)
        busy     == Bit(words[1], BusyBit)
        expected == IF CarriesData(command) \/ refused \/ busy THEN 0 ELSE DataLength(command)
    IN  IF words = <<>> \/ AddressOf(words[1]) # link.peer.address \/ Len(words) # 1 + expected
        THEN Broken(words # <<>>)
        ELSE [intact         |-> TRUE, messageError |-> refused, busy |-> busy,
              garbled        |-> expected = 4 /\ words[2] \notin {ValidFlag, InvalidFlag},
              answerReady    |-> expected = 1 /\ Bit(words[1], ServiceRequestBit)
                                              /\ Bit(words[2], AnswerReadyBit),
              flaggedInvalid |-> expected = 4 /\ words[2] # ValidFlag,
              time           |-> IF expected >= 3 THEN TimeIn(words) ELSE Core!NoTime]

Handle(state, input) ==
    LET step == CASE input.event = "start" ->
                       Core!OnStart(KeptPart(input.kept, 1, 2), KeptPart(input.kept, 3, 6), input.signal)
                  [] input.event = "signal" -> Core!OnStableSignal(state, input.present)
                  [] input.event = "telecommand" ->
                       Core!OnTelecommand(state, TelecommandIn(input.bytes), input.clock)
                  [] input.event = "timer" -> Core!OnTimer(state, input.timer, input.clock)
                  [] input.event = "reply" ->
                       Core!OnReply(state, Decode(state.link, input.words), input.clock)
    IN  [state |-> step.state, outputs |-> Outputs(step.commands)]
================================================================================
