$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/type/elementary/string
title: ethdebug/format/type/elementary/string
description: |
  Text of any length.
type: object
properties:
  kind:
    description: Identifies the type as `string`.
    const: string
  class:
    description: May be omitted, since the kind implies it.
    const: elementary
  encoding:
    description: How the text is stored as bytes.
    $ref: schema:ethdebug/format/materials/encoding
    default: utf-8
required: [kind]
examples:
  # Solidity's `string`, which is UTF-8
  - kind: string
  # Text in another encoding
  - kind: string
    encoding: utf-16be
