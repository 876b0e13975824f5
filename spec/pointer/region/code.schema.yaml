$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/pointer/region/code
title: ethdebug/format/pointer/region/code
description: |
  Bytes in the bytecode that is running, addressed by offset and length.

  Use it for constants and immutables, which are stored in the code itself, and
  for a constructor's arguments.
type: object
allOf:
  - $ref: schema:ethdebug/format/pointer/region/base
  - $ref: schema:ethdebug/format/pointer/scheme/slice
properties:
  location:
    description: Selects the running bytecode.
    const: code
required: [location]
unevaluatedProperties: false
examples:
  # `address immutable owner`, in the last 20 bytes of a `PUSH32` that starts at offset 5 [state: code]
  - name: owner
    location: code
    offset: 18
    length: 20
