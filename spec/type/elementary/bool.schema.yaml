$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/type/elementary/bool
title: ethdebug/format/type/elementary/bool
description: |
  A value that is true or false.
type: object
properties:
  kind:
    description: Identifies the type as `bool`.
    const: bool
  class:
    description: May be omitted, since the kind implies it.
    const: elementary
required: [kind]
examples:
  # Solidity's `bool`
  - kind: bool
