------------------------------- MODULE RealTime --------------------------------
(* True time, durations and clock errors, exact to the nanosecond. TLC's      *)
(* integers hold only 2.1 s of nanoseconds, so a value is whole seconds       *)
(* rounded down plus nanoseconds that are never negative.                     *)
(*                                                                            *)
(* This is the environment's own arithmetic. It shares nothing with the cores, *)
(* so a fault in theirs cannot hide itself.                                   *)
EXTENDS Integers

Billion == 1000000000

Nanos(n) == [s |-> n \div Billion, ns |-> n % Billion]
Seconds(n) == [s |-> n, ns |-> 0]
Millis(n) == [s |-> n \div 1000, ns |-> (n % 1000) * 1000000]
Nil == Nanos(0)

a ++ b == LET ns == a.ns + b.ns
          IN  IF ns < Billion THEN [s |-> a.s + b.s, ns |-> ns]
              ELSE [s |-> a.s + b.s + 1, ns |-> ns - Billion]
a -- b == LET ns == a.ns - b.ns
          IN  IF ns >= 0 THEN [s |-> a.s - b.s, ns |-> ns]
              ELSE [s |-> a.s - b.s - 1, ns |-> ns + Billion]

a \preceq b == a.s < b.s \/ (a.s = b.s /\ a.ns <= b.ns)
a \prec b == ~(b \preceq a)

Negated(a) == Nil -- a
Magnitude(a) == IF a.s < 0 THEN Negated(a) ELSE a
Smaller(a, b) == IF a \preceq b THEN a ELSE b
Larger(a, b) == IF a \preceq b THEN b ELSE a

\* n times a, for n >= 0. Doubling keeps each product within 32 bits.
RECURSIVE Times(_, _)
Times(n, a) ==
    IF n = 0 THEN Nil
    ELSE LET half == Times(n \div 2, a)
         IN  IF n % 2 = 0 THEN half ++ half ELSE (half ++ half) ++ a

CeilDiv(a, b) == (a + b - 1) \div b

\* The most that a clock gains or loses in `span` at a rate error of `ppb`, rounded up.
Gain(ppb, span) ==
    Times(span.s, Nanos(ppb)) ++ Nanos(CeilDiv(CeilDiv(span.ns, 1000000) * ppb, 1000))
================================================================================
