$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/type/elementary/enum
title: ethdebug/format/type/elementary/enum
description: |
  One of a fixed list of values.

  The machine holds only a number, and this type lets a debugger show the member
  that the number stands for.
type: object
properties:
  kind:
    description: Identifies the type as `enum`.
    const: enum
  class:
    description: May be omitted, since the kind implies it.
    const: elementary
  values:
    description: |
      The members, in the order of their indexes. They are usually names, but
      may be any JSON values.
    type: array
  definition:
    description: The name and the place of the declaration.
    $ref: schema:ethdebug/format/type/definition
required: [kind, values]
examples:
  # Solidity's `enum Status { Open, Paid, Shipped }`
  - kind: enum
    values: [Open, Paid, Shipped]
    definition: { name: Status }
