contract Stale {
    uint32 public limit = 5;
}
// ----
// limit() -> 4 # the default #
// .resources.types.t_uint32: {"kind": "<IGNORE>", "bits": 64}
// Stale.runtime.environment:
