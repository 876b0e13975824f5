$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/type/complex/struct
title: ethdebug/format/type/complex/struct
description: |
  A record of named members, each with its own type.
type: object
properties:
  kind:
    description: Identifies the type as `struct`.
    const: struct
  class:
    description: May be omitted, since the kind implies it.
    const: complex
  contains:
    description: The members, in the order of their declaration.
    type: array
    items:
      $ref: schema:ethdebug/format/type/wrapper
      properties:
        name:
          description: The member's name.
          type: string
  definition:
    description: The name and the place of the declaration.
    $ref: schema:ethdebug/format/type/definition
required: [kind, contains]
examples:
  # Solidity's `struct Order { address buyer; uint96 amount; }`
  - kind: struct
    definition: { name: Order }
    contains:
      - name: buyer
        type: { kind: address }
      - name: amount
        type: { kind: uint, bits: 96 }
