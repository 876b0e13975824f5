$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/pointer/region/stack
title: ethdebug/format/pointer/region/stack
description: |
  Bytes on the EVM stack, addressed by their depth below the top.

  Slot 0 is the top item in the state that the pointer is given for. The region
  stays with its item as others are pushed and popped above it.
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
  # The word on top of the stack [state: stack]
  - name: amount
    location: stack
    slot: 0
  # An `address` in the low 20 bytes of the item below it [state: stack]
  - name: recipient
    location: stack
    slot: 1
    offset: 12
    length: 20
