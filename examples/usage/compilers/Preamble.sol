contract Lamp {
    enum Mode { Off, On }
    Mode mode;
}
// ----
// Lamp.instructions[0].context.code.range.offset: 59
// .resources.types.t_enum$_Mode_$4.kind: enum
