$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/pointer/region/stack
title: ethdebug/format/pointer/region/stack
description: |
  Bytes on the EVM stack, addressed by their depth below the top.

  Use it for local variables and arguments, and for the addresses of values that
  live elsewhere.
type: object
allOf:
  - $ref: schema:ethdebug/format/pointer/region/base
  - $ref: schema:ethdebug/format/pointer/scheme/segment
properties:
  location:
    description: Selects the stack.
    const: stack
required: [location]
unevaluatedProperties: false
examples:
  # `uint256 amount`, on top of the stack [state: stack]
  - name: amount
    location: stack
    slot: 0
  # `address recipient`, in the low 20 bytes of the item below the top [state: stack]
  - name: recipient
    location: stack
    slot: 1
    offset: 12
    length: 20
