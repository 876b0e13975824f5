$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/info
title: ethdebug/format/info
description: |
  Everything about one compilation, in a single document.

  It holds the sources, the shared tables and every program, so a debugger needs
  nothing else.
type: object
properties:
  ethdebug:
    description: The stamp that names this schema and the version of the format.
    $ref: schema:ethdebug/format/data/stamp
    properties:
      schema:
        description: The name of this schema.
        const: ethdebug/format/info
  compilation:
    description: The compiler, settings and sources.
    $ref: schema:ethdebug/format/materials/compilation
  types:
    description: |
      Types, by name. This handbook looks a type reference's `id` up as a key of
      this table.
    type: object
    additionalProperties:
      $ref: schema:ethdebug/format/type
  pointers:
    description: Pointer templates, by the name that a pointer's `template` gives.
    type: object
    additionalProperties:
      $ref: schema:ethdebug/format/pointer/template
  programs:
    description: One program for each bytecode. They should carry no stamps of their own.
    type: array
    items:
      $ref: schema:ethdebug/format/program
required: [ethdebug, compilation, types, pointers, programs]
additionalProperties: false
examples:
  # A contract with one state variable, from its source to its instructions
  - ethdebug: { schema: ethdebug/format/info, version: 0.1.0-draft.3 }
    compilation:
      id: counter-build
      compiler: { name: example-compiler, version: 1.0.0 }
      sources:
        - id: 0
          path: Counter.sol
          language: Solidity
          contents: |
            contract Counter {
              uint256 count;
              fallback() external { count = 1; }
            }
    types:
      uint256: { kind: uint, bits: 256 }
    pointers: {}
    programs:
      - contract:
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
              type: { id: uint256 }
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
                  type: { id: uint256 }
                  pointer: { location: storage, slot: 0 }
          - offset: 4
            operation: { mnemonic: STOP }
