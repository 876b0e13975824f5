$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/type/elementary/ufixed
title: ethdebug/format/type/elementary/ufixed
description: |
  An unsigned decimal number with a fixed number of digits after the point.
type: object
properties:
  kind:
    description: Identifies the type as `ufixed`.
    const: ufixed
  class:
    description: May be omitted, since the kind implies it.
    const: elementary
  bits:
    description: The width in bits, which is always a whole number of bytes.
    type: integer
    minimum: 8
    maximum: 256
    multipleOf: 8
  places:
    description: How many decimal digits follow the point.
    type: integer
    minimum: 0
    maximum: 80
required: [kind, bits, places]
examples:
  # Solidity's `ufixed128x18`
  - kind: ufixed
    bits: 128
    places: 18
  # Solidity's `ufixed64x0`, which has no digits after the point
  - kind: ufixed
    bits: 64
    places: 0
