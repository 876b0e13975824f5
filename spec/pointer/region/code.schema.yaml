$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/pointer/region/code
title: ethdebug/format/pointer/region/code
description: |
  Bytes in the running bytecode, addressed by offset and length.

  Constants and immutables are found here, and so are a constructor's arguments
  while a contract is being created.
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
  # An immutable `address`, the low 20 bytes of the operand of a `PUSH32` at 5 [state: code]
  - name: owner
    location: code
    offset: 18
    length: 20
