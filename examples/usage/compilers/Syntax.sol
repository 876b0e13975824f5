==== Source: a.sol ====
contract C { bool[] flags; }
==== Source: b.sol ====
contract C {}
contract D {}
// ====
// optimize: true
// EVMVersion: >=cancun
// ----
// .compilation.sources[1].path: b.sol
// .compilation.sources | length: 2
// (compilation) compiler.name: solc
// a.sol:C.contract.name: C
// (b.sol:C runtime) environment: call
// D.instructions[0].offset: 0 # the creation program #
// D.runtime.instructions | type: array
// D.runtime.instructions[0] | keys: ["context", "offset", "operation"]
// .resources.types.t_array$_t_bool_$dyn_storage:
//     {
//         "kind": "array",
//         "contains": {"type": <IGNORE>}
//     }
// D.runtime.instructions[0].context.variables: <PATH NOT FOUND>
// E.runtime: <SCOPE NOT FOUND>
