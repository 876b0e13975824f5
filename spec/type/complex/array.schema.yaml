$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/type/complex/array
title: ethdebug/format/type/complex/array
description: |
  A sequence of elements that all have one type, with a fixed or a dynamic
  length.
type: object
properties:
  kind:
    description: Identifies the type as `array`.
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
  # Solidity's `address[3]`
  - kind: array
    count: 3
    contains:
      type: { kind: address }
