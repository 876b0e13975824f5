$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/type/complex/alias
title: ethdebug/format/type/complex/alias
description: |
  A new name for an existing type, such as a Solidity user-defined value type.

  It lets a debugger show the name that the programmer chose, while decoding the
  value exactly as the underlying type.
type: object
properties:
  kind:
    description: Identifies the type as `alias`.
    const: alias
  class:
    description: May be omitted, since the kind implies it.
    const: complex
  contains:
    description: The underlying type.
    $ref: schema:ethdebug/format/type/wrapper
  definition:
    description: The name and the place of the declaration.
    $ref: schema:ethdebug/format/type/definition
required: [kind, contains]
examples:
  # Solidity's `type Price is uint128`
  - kind: alias
    definition: { name: Price }
    contains:
      type: { kind: uint, bits: 128 }
