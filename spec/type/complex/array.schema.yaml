$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/type/complex/array
title: ethdebug/format/type/complex/array
description: |
  A sequence of elements of one type, of a fixed or a dynamic length.

  A dynamic array's length belongs to the value, so it is found through the
  pointer.
type: object
properties:
  kind:
    description: Marks the type as `array`.
    const: array
  class:
    description: May be omitted, since the kind implies it.
    const: complex
  contains:
    description: The type of each element.
    $ref: schema:ethdebug/format/type/wrapper
  count:
    description: The number of elements. Without it, the length is dynamic.
    $ref: schema:ethdebug/format/data/value
required: [kind, contains]
examples:
  # Solidity's `uint256[]`
  - kind: array
    contains:
      type: { kind: uint, bits: 256 }
  # Solidity's `bool[3][]`: any number of arrays of three
  - kind: array
    contains:
      type:
        kind: array
        count: 3
        contains:
          type: { kind: bool }
