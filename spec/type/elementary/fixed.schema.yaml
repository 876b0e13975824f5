$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/type/elementary/fixed
title: ethdebug/format/type/elementary/fixed
description: |
  A signed decimal number with a fixed number of digits after the point.
type: object
properties:
  kind:
    description: Identifies the type as `fixed`.
    const: fixed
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
  # Solidity's `fixed168x10`
  - kind: fixed
    bits: 168
    places: 10
