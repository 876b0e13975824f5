==== Source: Counter.sol ====
interface Counts { function count() external returns (uint16); }
contract Counter is Counts { uint16 public count; }
// ----
// # The compilation #
// .compilation | keys: ["compiler", "id", "sources"]
// .compilation.compiler.name: solc
// .compilation.sources[0] | keys: ["contents", "id", "language", "path"]
//
// # The resources #
// .resources.ethdebug: {
//     "schema": "ethdebug/format/info/resources",
//     "version": "0.1.0-draft.2"
// }
// .resources.types.t_uint16: {"bits": 16, "kind": "uint"}
// .resources.pointers.storage-t_uint16: {
//     "expect": ["slot", "offset"],
//     "for": {
//         "name": "value", "location": "storage", "slot": "slot",
//         "offset": {"~difference": ["0x1e", "offset"]}, "length": "0x02"
//     }
// }
//
// # The programs #
// Counter.creation.environment: create
// Counter.runtime.environment: call
// Counter.runtime.instructions[0]: {
//     "offset": 0,
//     "operation": {"mnemonic": "PUSH1", "arguments": ["0x80"]},
//     "context": {"code": {
//         "source": {"id": 0, "type": "source"},
//         "range": {"offset": 65, "length": 51}
//     }}
// }
// Counts.runtime: <SCOPE NOT FOUND>
