--------------------------------- MODULE Wire ----------------------------------
(* The 16-bit words on the 1553B bus. The models exchange these words, so the *)
(* Java codecs are held to this text bit for bit.                             *)
(*                                                                            *)
(* TLC has no unsigned 32-bit integer. Seconds are read here as signed, which *)
(* is the same value modulo 2^32 and gives the same words again.              *)
EXTENDS Integers, Sequences

Bit(word, mask) == (word \div mask) % 2 = 1
Flag(set, mask) == IF set THEN mask ELSE 0

\* A command or status word begins with the terminal's five address bits.
AddressOf(word) == word \div 2048

----------------------------------------------------------------------------
\* Command words: address, transmit bit, subaddress, word count or mode code.

TransmitBit == 1024
BroadcastAddress == 31

\* A poll is mode code 16, "transmit vector word", on subaddress 0.
Header == [request    |-> 1 * 32 + 3,
           update     |-> 3 * 32 + 3,
           save       |-> 4 * 32 + 3,
           broadcast  |-> 5 * 32 + 3,
           poll       |-> TransmitBit + 16,
           readAnswer |-> TransmitBit + 2 * 32,
           readSaved  |-> TransmitBit + 4 * 32 + 3]

\* The answer of a terminal with its own time begins with a validity flag.
AnswerLength(follows) == IF follows THEN 3 ELSE 4

CommandWord(message, address, follows) ==
    address * 2048 + Header[message] + (IF message = "readAnswer" THEN AnswerLength(follows) ELSE 0)

MessageOf(word) ==
    LET header == word % 2048
    IN  IF header - Header.readAnswer \in {3, 4} THEN "readAnswer"
        ELSE CHOOSE message \in DOMAIN Header : Header[message] = header

\* The controller sends the data words of these; the terminal sends those of the others.
CarriesData(word) == ~Bit(word, TransmitBit)
DataLength(word) == IF word % 2048 = Header.poll THEN 1 ELSE word % 32

----------------------------------------------------------------------------
\* Status and vector words.

MessageErrorBit   == 1024
ServiceRequestBit == 256
BusyBit           == 8
AnswerReadyBit    == 1

StatusWord(address, messageError, serviceRequest, busy) ==
    address * 2048 + Flag(messageError, MessageErrorBit)
                   + Flag(serviceRequest, ServiceRequestBit) + Flag(busy, BusyBit)

----------------------------------------------------------------------------
\* Time codes and differences: ticks, the low word of the seconds, the high word.

TimeWords(time) == <<time.ticks, time.seconds % 65536, (time.seconds \div 65536) % 65536>>

\* Reads the last three words of a message.
TimeIn(words) ==
    LET n    == Len(words)
        high == IF words[n] >= 32768 THEN words[n] - 65536 ELSE words[n]
    IN  [seconds |-> high * 65536 + words[n - 1], ticks |-> words[n - 2]]

ValidFlag   == 0
InvalidFlag == 65535
================================================================================
