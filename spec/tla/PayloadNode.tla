------------------------------ MODULE PayloadNode ------------------------------
(* A payload's time software: its core behind its codec, as seen at the ports. *)
(* The Java class of the same name must give these outputs for these inputs.  *)
EXTENDS LabelWire

CONSTANTS MiddleLatencyMicros, PulsesKept, PulseToleranceMicros, WindowSeconds, HoldoverSeconds,
          UncalibratedSeconds, ConfirmPulse

Core == INSTANCE PayloadCore

Cold == Core!NewPayload

LOCAL Carry(step) ==
    [state   |-> step.state,
     outputs |-> IF step.rebased
                 THEN <<[port |-> "base", count |-> step.state.base.count, second |-> step.state.base.second]>>
                 ELSE <<>>]

\* Broadcasts to other subaddresses, such as the CTU's time, are not for this node.
LOCAL Receive(state, words, count) ==
    CASE words[1] \div 32 # BroadcastWord \div 32 -> [state |-> state, outputs |-> <<>>]
      [] words[1] = BroadcastWord /\ HoldsLabel(words) -> Carry(Core!OnLabel(state, LabelIn(words), count))
      [] OTHER -> LET refused == Core!OnMalformed(state)
                  IN  [state |-> refused, outputs |-> <<[port |-> "refused", count |-> refused.refused]>>]

Handle(state, input) ==
    CASE input.event = "pulse"   -> Carry(Core!OnPulse(state, input.count))
      [] input.event = "message" -> Receive(state, input.words, input.count)
      [] input.event = "tag"     ->
           [state |-> state, outputs |-> <<[port |-> "tag", tag |-> Core!Tag(state, input.count)]>>]
================================================================================
