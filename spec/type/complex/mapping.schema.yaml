$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/type/complex/mapping
title: ethdebug/format/type/complex/mapping
description: |
  A table from keys of one type to values of another.
type: object
properties:
  kind:
    description: Identifies the type as `mapping`.
    const: mapping
  class:
    description: May be omitted, since the kind implies it.
    const: complex
  contains:
    description: The types of the keys and of the values.
    type: object
    properties:
      key:
        description: The type of each key.
        $ref: schema:ethdebug/format/type/wrapper
      value:
        description: The type of each value.
        $ref: schema:ethdebug/format/type/wrapper
    required: [key, value]
required: [kind, contains]
examples:
  # Solidity's `mapping(address => uint256)`
  - kind: mapping
    contains:
      key:
        type: { kind: address }
      value:
        type: { kind: uint, bits: 256 }
