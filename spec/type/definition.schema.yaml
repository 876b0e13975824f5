$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/type/definition
title: ethdebug/format/type/definition
description: |
  The name of a user-defined type, and the place where it is declared.

  With it, a debugger can show `Order` instead of a list of members, and can
  jump to the declaration.
type: object
properties:
  name:
    description: The type's name in the source.
    type: string
  location:
    description: The source range of the declaration.
    $ref: schema:ethdebug/format/materials/source-range
anyOf:
  - title: Named
    description: The definition has a `name`.
    required: [name]
  - title: Located
    description: The definition has a `location`.
    required: [location]
examples:
  # The struct `Order`, whose declaration starts at byte 58 of source 0
  - name: Order
    location:
      source: { id: 0 }
      range: { offset: 58, length: 64 }
  # A name alone
  - name: Status
