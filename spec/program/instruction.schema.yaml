$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/program/instruction
title: ethdebug/format/program/instruction
description: |
  One machine instruction, and what is true once it has run.

  It is the record that a debugger looks up at each step of a trace.
type: object
properties:
  offset:
    description: |
      The instruction's position in the bytecode, in bytes: the program counter.
      For EOF it counts from the start of the container.
    $ref: schema:ethdebug/format/data/value
  operation:
    description: The instruction as a disassembler would show it.
    type: object
    properties:
      mnemonic:
        description: The opcode's name, such as `PUSH1`.
        type: string
      arguments:
        description: |
          The immediate values that follow the opcode in the bytecode. Operands
          taken from the stack are not listed.
        type: array
        minItems: 1
        items:
          $ref: schema:ethdebug/format/data/value
    required: [mnemonic]
  context:
    description: |
      What is true after the instruction has run. Its pointers resolve against
      that state, except for the operands of an external call or a creation.
    $ref: schema:ethdebug/format/program/context
required: [offset]
additionalProperties: false
examples:
  # `uint256 answer = 42`: once the push has run, the variable is on top of the stack
  - offset: 18
    operation: { mnemonic: PUSH1, arguments: ["0x2a"] }
    context:
      variables:
        - identifier: answer
          type: { kind: uint, bits: 256 }
          pointer: { location: stack, slot: 0 }
  # An instruction with no context, about which the compiler has nothing to say
  - offset: "0x14"
    operation: { mnemonic: SWAP1 }
