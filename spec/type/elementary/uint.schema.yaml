$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/type/elementary/uint
title: ethdebug/format/type/elementary/uint
description: |
  An unsigned integer of a fixed width.
type: object
properties:
  kind:
    description: Identifies the type as `uint`.
    const: uint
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
  # Solidity's `uint256`, a whole word
  - kind: uint
    bits: 256
  # Solidity's `uint8`, a single byte
  - kind: uint
    bits: 8
