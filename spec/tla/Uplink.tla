-------------------------------- MODULE Uplink ---------------------------------
(* The bytes of the telecommands, and of the important data that repeats      *)
(* them. The models exchange these bytes, so the Java codec is held to this   *)
(* text. The paper gives the central and the uniform command; the other three *)
(* are ours.                                                                  *)
EXTENDS Integers, Sequences

EnableBytes  == <<135, 170>>   \* 87 AA
DisableBytes == <<135, 85>>    \* 87 55
ForceBytes   == <<136, 170>>   \* 88 AA

UniformCode == 134   \* 86
ModeBytes == [stopped |-> 85, faster |-> 170, slower |-> 255]   \* 55, AA, FF

\* Low byte first. Rounding down gives the two's complement of a negative number.
TwoBytes(n) == <<n % 256, (n \div 256) % 256>>

CentralBytes(by) == TwoBytes(by.ticks) \o TwoBytes(by.seconds) \o TwoBytes(by.seconds \div 65536)
UniformBytes(uniform, interval) == <<UniformCode, ModeBytes[uniform]>> \o TwoBytes(interval)

KeptBytes(mode) ==
    (IF mode.autonomous THEN EnableBytes ELSE DisableBytes) \o UniformBytes(mode.uniform, mode.interval)

LOCAL Number(bytes, first) == bytes[first] + 256 * bytes[first + 1]
LOCAL Signed(word) == IF word >= 32768 THEN word - 65536 ELSE word

LOCAL Bare(order) ==
    [order |-> order, by |-> [seconds |-> 0, ticks |-> 0], uniform |-> "stopped", interval |-> 0]

\* A central correction has no code of its own, so it is known by its length.
TelecommandIn(bytes) ==
    IF Len(bytes) = 6
    THEN [Bare("central") EXCEPT !.by = [seconds |-> Signed(Number(bytes, 5)) * 65536 + Number(bytes, 3),
                                         ticks |-> Number(bytes, 1)]]
    ELSE IF Len(bytes) = 4 /\ bytes[1] = UniformCode /\ \E m \in DOMAIN ModeBytes : ModeBytes[m] = bytes[2]
    THEN [Bare("uniform") EXCEPT !.uniform = CHOOSE m \in DOMAIN ModeBytes : ModeBytes[m] = bytes[2],
                                 !.interval = Number(bytes, 3)]
    ELSE Bare(CASE bytes = EnableBytes  -> "enable"
                [] bytes = DisableBytes -> "disable"
                [] bytes = ForceBytes   -> "force"
                [] OTHER                -> "unknown")

\* One of the two telecommands in the important data, which may be blank or damaged.
KeptPart(bytes, first, last) == TelecommandIn(IF Len(bytes) = 6 THEN SubSeq(bytes, first, last) ELSE <<>>)
================================================================================
