$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/program
title: ethdebug/format/program
description: |
  The debug data for one bytecode, instruction by instruction.

  A trace says only which offset the EVM is at. A debugger looks that offset up
  in the program to learn the source line, the variables in scope and the calls.
type: object
properties:
  ethdebug:
    description: The stamp, which names this schema and the version of the format. A program should have one when it stands alone, and none inside an `info`.
    $ref: schema:ethdebug/format/data/stamp
    properties:
      schema:
        description: The name of this schema.
        const: ethdebug/format/program
  compilation:
    description: The compilation that produced the bytecode.
    $ref: schema:ethdebug/format/materials/reference
  contract:
    description: The contract that the bytecode belongs to.
    type: object
    properties:
      name:
        description: The contract's name in the source.
        type: string
      definition:
        description: The source range that defines the contract.
        $ref: schema:ethdebug/format/materials/source-range
    required: [definition]
  environment:
    description: |
      When the bytecode runs: `create` while the contract is being deployed,
      `call` once it has been.
    enum: [call, create]
  context:
    description: What is true before the first instruction has run.
    $ref: schema:ethdebug/format/program/context
  instructions:
    description: The bytecode's instructions.
    type: array
    items:
      $ref: schema:ethdebug/format/program/instruction
required: [contract, environment, instructions]
additionalProperties: false
examples:
  # The five bytes 0x60015f5500, which run the statement `count = 1` and stop
  - ethdebug: { schema: ethdebug/format/program, version: 0.1.0-draft.3 }
    contract:
      name: Counter
      definition:
        source: { id: 0 }
        range: { offset: 0, length: 74 }
    environment: call
    context:
      variables:
        - identifier: count
          declaration:
            source: { id: 0 }
            range: { offset: 21, length: 13 }
          type: { kind: uint, bits: 256 }
          pointer: { location: storage, slot: 0 }
    instructions:
      - offset: 0
        operation: { mnemonic: PUSH1, arguments: ["0x01"] }
        context:
          code:
            source: { id: 0 }
            range: { offset: 68, length: 1 }
      - offset: 2
        operation: { mnemonic: PUSH0 }
      - offset: 3
        operation: { mnemonic: SSTORE }
        context:
          code:
            source: { id: 0 }
            range: { offset: 60, length: 9 }
          variables:
            - identifier: count
              type: { kind: uint, bits: 256 }
              pointer: { location: storage, slot: 0 }
      - offset: 4
        operation: { mnemonic: STOP }
