$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/type/complex/struct
title: ethdebug/format/type/complex/struct
description: |
  A record of members, each with its own type.

  The type lists the members in order and says nothing of packing or padding.
  The same struct is laid out differently in storage, memory and calldata, and
  pointers describe each layout.
type: object
properties:
  kind:
    description: Marks the type as `struct`.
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
