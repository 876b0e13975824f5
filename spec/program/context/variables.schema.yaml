$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/program/context/variables
title: ethdebug/format/program/context/variables
description: |
  Lists the variables that exist at this point in the program.

  Each entry ties a name in the source to a type and a pointer, which is what a
  debugger needs to show the variable's value.
type: object
properties:
  variables:
    description: The variables. Each states at least one fact.
    type: array
    minItems: 1
    items:
      type: object
      minProperties: 1
      properties:
        identifier:
          description: The variable's name in the source.
          type: string
          minLength: 1
        declaration:
          description: The source range that declares it.
          $ref: schema:ethdebug/format/materials/source-range
        type:
          description: Its type, in full or by reference.
          $ref: schema:ethdebug/format/type/specifier
        pointer:
          description: Where its bytes are at this point.
          $ref: schema:ethdebug/format/pointer
      additionalProperties: false
required: [variables]
examples:
  # The state variable `uint256 count`, in storage slot 0
  - variables:
      - identifier: count
        declaration:
          source: { id: 0 }
          range: { offset: 21, length: 13 }
        type: { kind: uint, bits: 256 }
        pointer: { location: storage, slot: 0 }
  # A variable that is in scope, but that the optimizer has removed
  - variables:
      - identifier: unused
        type: { kind: bool }
