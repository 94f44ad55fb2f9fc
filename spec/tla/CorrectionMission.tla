--------------------------- MODULE CorrectionMission ---------------------------
(* The mission's numbers for correction and distribution.                     *)
EXTENDS RestoreMission

CONSTANTS
    Period,                 \* between exchanges with the receiver
    PeriodTolerance,
    Threshold,              \* an autonomous correction must be smaller
    GpsAccuracy,            \* a GPS correction must leave less
    CentralAccuracy,        \* a central correction must leave less
    GroundError,            \* how far the ground's measurement may be off
    CommandDelay,           \* the longest time from that measurement to the command's arrival
    BroadcastPeriod,
    BroadcastTolerance,
    BroadcastCompensation,
    BroadcastAccuracy,      \* how far a code may be from the instant of its last bit
    VoidExchangeOnStep, LockoutAlarm, SingleSecondEvent,             \* the guards against H4, H5 and H6
    SaveCorrectionMode, DropOvertakenCentral, RefreshAfterCorrection \* and against H9, H10 and H15

PeriodTicks      == TicksCovering(Period)
ThresholdTicks   == TicksCovering(Threshold)
UniformStepTicks == TicksNearest(Millis(1))
UniformStep      == OfTicks(UniformStepTicks)

BroadcastTicks             == TicksCovering(BroadcastPeriod)
BroadcastCompensationTicks == TicksNearest(BroadcastCompensation)
================================================================================
