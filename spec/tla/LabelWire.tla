------------------------------- MODULE LabelWire -------------------------------
(* A label on the 1553B bus: a validity flag and the time code of a whole     *)
(* second. The paper gives no format, so this one is ours.                    *)
EXTENDS Wire

LabelReadyBit == 2

PollWord(address)  == address * 2048 + TransmitBit + 16
FetchWord(address) == address * 2048 + TransmitBit + 8 * 32 + 4
BroadcastWord      == 31 * 2048 + 9 * 32 + 4

SubaddressOf(word) == (word \div 32) % 32

LabelWords(label) ==
    <<IF label.valid THEN ValidFlag ELSE InvalidFlag>> \o TimeWords([seconds |-> label.second, ticks |-> 0])

\* These two read a whole message, whose first word is a command or a status.
HoldsLabel(words) == Len(words) = 5 /\ words[2] \in {ValidFlag, InvalidFlag} /\ words[3] = 0
LabelIn(words) == [valid |-> words[2] = ValidFlag, second |-> TimeIn(words).seconds]
================================================================================
