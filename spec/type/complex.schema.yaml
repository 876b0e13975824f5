$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/type/complex
title: ethdebug/format/type/complex
description: |
  A type that is made of other types, and has one of the six complex kinds that
  the format knows.

  It lists those other types under `contains`, so that a debugger can decode
  each part of a value by its own type.
type: object
properties:
  kind:
    description: Which complex type this is.
    enum: [alias, array, mapping, struct, tuple, function]
required: [kind]
allOf:
  - if:
      properties:
        kind: { const: alias }
      required: [kind]
    then:
      $ref: schema:ethdebug/format/type/complex/alias
  - if:
      properties:
        kind: { const: array }
      required: [kind]
    then:
      $ref: schema:ethdebug/format/type/complex/array
  - if:
      properties:
        kind: { const: mapping }
      required: [kind]
    then:
      $ref: schema:ethdebug/format/type/complex/mapping
  - if:
      properties:
        kind: { const: struct }
      required: [kind]
    then:
      $ref: schema:ethdebug/format/type/complex/struct
  - if:
      properties:
        kind: { const: tuple }
      required: [kind]
    then:
      $ref: schema:ethdebug/format/type/complex/tuple
  - if:
      properties:
        kind: { const: function }
      required: [kind]
    then:
      $ref: schema:ethdebug/format/type/complex/function
examples:
  # Solidity's `bytes32[]`
  - kind: array
    contains:
      type: { kind: bytes, size: 32 }
  # Solidity's `mapping(address => bool)`, with its class stated
  - class: complex
    kind: mapping
    contains:
      key:
        type: { kind: address }
      value:
        type: { kind: bool }
