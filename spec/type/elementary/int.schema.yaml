$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/type/elementary/int
title: ethdebug/format/type/elementary/int
description: |
  A signed integer of a fixed width, in two's complement.
type: object
properties:
  kind:
    description: Identifies the type as `int`.
    const: int
  class:
    description: May be omitted, since the kind implies it.
    const: elementary
  bits:
    description: The width in bits, which is always a whole number of bytes.
    type: integer
    minimum: 8
    maximum: 256
    multipleOf: 8
required: [kind, bits]
examples:
  # Solidity's `int256`
  - kind: int
    bits: 256
  # Solidity's `int24`, three bytes wide
  - kind: int
    bits: 24
