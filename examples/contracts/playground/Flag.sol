// SPDX-License-Identifier: MIT
pragma solidity ^0.8.0;

contract Flag {
    bool public raised;

    function raise() public {
        raised = true;
    }
}
// ----
// # Lines can test the compiler's ethdebug output as well as calls. #
// .compilation.compiler.name: solc
// .resources.types.t_bool: {"kind": "bool"}
// Flag.runtime.environment: call
// Flag.creation.instructions[0].offset: 0
// raise()
// raised() -> true
