------------------------------- MODULE TimeCore --------------------------------
(* Time as the bus carries it: whole seconds rounded down, plus a tick count  *)
(* that is never negative. With 25 us ticks, -25 us is -1 s and 39999 ticks.  *)
(* Seconds are never scaled to ticks, so decades cannot overflow.             *)
EXTENDS Integers

CONSTANT
    \* 40000 for a 25 us tick, 62500 for a 16 us tick.
    \* @type: Int;
    TicksPerSecond

\* A tick count fits one word, and FFFF stays free to mean "no time".
ASSUME TicksFitAWord == TicksPerSecond \in 1..65535

\* A clock reading, or the difference of two.
\* @typedef
Time == [seconds: Int, ticks: Int]

\* @type: Time;
Zero == [seconds |-> 0, ticks |-> 0]

\* The impossible tick count FFFF, which marks a time or a difference as invalid.
\* @type: Time;
NoTime == [seconds |-> 0, ticks |-> 65535]

\* @type: (Time) => Bool;
IsLegal(time) == time.ticks >= 0 /\ time.ticks < TicksPerSecond

\* COR-2. For a limit of up to a second. Never scales the seconds, so it cannot overflow.
\* @type: (Time, Int) => Bool;
Within(difference, limitTicks) ==
    \/ difference.seconds = 0  /\ difference.ticks < limitTicks
    \/ difference.seconds = -1 /\ TicksPerSecond - difference.ticks < limitTicks

\* A whole second, if the clock is on one.
\* @type: (Time) => Int;
TicksToNextSecond(now) == TicksPerSecond - now.ticks

\* Moves a time by any number of ticks, forwards or backwards.
\* @type: (Time, Int) => Time;
Shift(time, ticks) ==
    LET sum == time.ticks + ticks
    IN  [seconds |-> time.seconds + (sum \div TicksPerSecond), ticks |-> sum % TicksPerSecond]

\* @type: (Time, Time) => Time;
Add(a, b) == Shift([a EXCEPT !.seconds = @ + b.seconds], b.ticks)

\* @type: (Time, Time) => Time;
Subtract(a, b) == Shift([a EXCEPT !.seconds = @ - b.seconds], -b.ticks)
================================================================================
