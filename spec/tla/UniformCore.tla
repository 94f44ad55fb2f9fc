------------------------------ MODULE UniformCore ------------------------------
(* Uniform correction: a small step of the clock on a whole second, at a      *)
(* fixed interval.                                                            *)
EXTENDS BusCore

CONSTANTS
    \* COR-7. One millisecond, to the nearest tick.
    \* @type: Int;
    UniformStepTicks,
    \* The guard against H6: a step backwards does not make its second count twice.
    \* @type: Bool;
    SingleSecondEvent

ASSUME StepIsBelowASecond == UniformStepTicks > 0 /\ UniformStepTicks < TicksPerSecond

\* `secondsLeft` is still to wait once the timer expires. `offSecond`: another correction has
\* moved the clock, so the timer will not expire on a whole second.
\* @typedef
Uniform == [secondsLeft: Int, offSecond: BOOLEAN]

\* @typedef
UniformWait == [uniform: Uniform, commands: Seq(Command)]

\* @type: Uniform;
NoUniform == [secondsLeft |-> 0, offSecond |-> FALSE]

\* The longest interval does not fit a 32-bit timer, so it is waited for in parts.
\* @type: Int;
LOCAL LongestPart == 30000

\* COR-6. The steps pause while autonomous correction is enabled.
\* @type: (CorrectionMode) => Bool;
UniformRuns(mode) == ~mode.autonomous /\ mode.uniform # "stopped"

\* @type: (CorrectionMode) => Int;
UniformTicks(mode) == IF mode.uniform = "faster" THEN UniformStepTicks ELSE -UniformStepTicks

\* Waits for the next whole second but `count - 1`.
\* @type: (Int, Time) => UniformWait;
AwaitSeconds(count, now) ==
    LET part == IF count > LongestPart THEN LongestPart ELSE count
    IN  [uniform  |-> [secondsLeft |-> count - part, offSecond |-> FALSE],
         commands |-> Arming("uniform", TicksToNextSecond(now) + (part - 1) * TicksPerSecond)]

\* COR-7. The first interval counts the next whole second as one.
\* @type: (CorrectionMode, Time) => UniformWait;
ScheduleUniform(mode, now) ==
    IF UniformRuns(mode) THEN AwaitSeconds(mode.interval, now)
    ELSE [uniform |-> NoUniform, commands |-> Cancelling("uniform")]

\* COR-8. After a step backwards, the next whole second is the one that has just been counted.
\* @type: (CorrectionMode, Time) => UniformWait;
AwaitNextStep(mode, stepped) ==
    AwaitSeconds(IF SingleSecondEvent /\ mode.uniform = "slower" THEN mode.interval + 1
                 ELSE mode.interval, stepped)
================================================================================
