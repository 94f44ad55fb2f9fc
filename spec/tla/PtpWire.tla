-------------------------------- MODULE PtpWire --------------------------------
(* A frame of the payload network as 27 words of 16 bits, high byte first:    *)
(* type and flags, its number, its Sync's number, and the 48-byte label. The  *)
(* Java codec is held to this text bit for bit. Seconds are read as signed,   *)
(* which is the same value modulo 2^32.                                       *)
EXTENDS Integers, Sequences

\* The message types of IEEE 1588 in the high byte, and its two-step flag in the low byte.
TypeWord == [sync |-> 0, delayReq |-> 256, followUp |-> 2048, delayResp |-> 2304]
TwoStepFlag == 2

MessageIn(words) ==
    CASE words[1] \in {TypeWord.sync, TypeWord.sync + TwoStepFlag} -> "sync"
      [] words[1] = TypeWord.delayReq  -> "delayReq"
      [] words[1] = TypeWord.followUp  -> "followUp"
      [] words[1] = TypeWord.delayResp -> "delayResp"
      [] OTHER -> "unknown"

\* 32 bits of seconds, 12 of milliseconds, 20 of nanoseconds, and 32 below that which stay 0.
StampWords(time) ==
    LET nanos == time.nanos % 1000000
    IN  <<(time.seconds \div 65536) % 65536, time.seconds % 65536,
          (time.nanos \div 1000000) * 16 + (nanos \div 65536), nanos % 65536, 0, 0>>

\* Of the stamp that begins at word i.
LOCAL MillisAt(words, i) == words[i + 2] \div 16
LOCAL NanosAt(words, i) == (words[i + 2] % 16) * 65536 + words[i + 3]
LOCAL StampAt(words, i) ==
    [seconds |-> (IF words[i] >= 32768 THEN words[i] - 65536 ELSE words[i]) * 65536 + words[i + 1],
     nanos   |-> MillisAt(words, i) * 1000000 + NanosAt(words, i)]

FrameWords(frame) ==
    <<TypeWord[frame.message] + (IF frame.twoStep THEN TwoStepFlag ELSE 0), frame.sequence, frame.sync>>
    \o StampWords(frame.label.t1) \o StampWords(frame.label.t2)
    \o StampWords(frame.label.t3) \o StampWords(frame.label.t4)

WellFormed(words) ==
    /\ Len(words) = 27 /\ MessageIn(words) # "unknown"
    /\ \A i \in {4, 10, 16, 22} : MillisAt(words, i) < 1000 /\ NanosAt(words, i) < 1000000

FrameIn(words) ==
    [message |-> MessageIn(words), twoStep |-> words[1] = TwoStepFlag,
     sequence |-> words[2], sync |-> words[3],
     label |-> [t1 |-> StampAt(words, 4), t2 |-> StampAt(words, 10),
                t3 |-> StampAt(words, 16), t4 |-> StampAt(words, 22)]]

\* The frame with 1000 milliseconds in its first stamp.
Mangled(words) == [words EXCEPT ![6] = 16000]
================================================================================
