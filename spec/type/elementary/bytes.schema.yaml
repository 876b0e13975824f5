$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/type/elementary/bytes
title: ethdebug/format/type/elementary/bytes
description: |
  A sequence of raw bytes, with a fixed or a dynamic length.
type: object
properties:
  kind:
    description: Identifies the type as `bytes`.
    const: bytes
  class:
    description: May be omitted, since the kind implies it.
    const: elementary
  size:
    description: The length in bytes. Without it, the length is dynamic.
    $ref: schema:ethdebug/format/data/unsigned
required: [kind]
examples:
  # Solidity's `bytes4`, as used for function selectors
  - kind: bytes
    size: 4
  # Solidity's `bytes`, of any length
  - kind: bytes
