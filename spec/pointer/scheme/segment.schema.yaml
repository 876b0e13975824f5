$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/pointer/scheme/segment
title: ethdebug/format/pointer/scheme/segment
description: |
  Addresses bytes in a location that is divided into 32-byte slots: the stack,
  storage or transient storage.

  A value there may fill a slot, share one with other values, or span several.
type: object
properties:
  slot:
    description: The number of the slot from which `offset` counts.
    $ref: schema:ethdebug/format/pointer/expression
  offset:
    description: |
      How many bytes to skip, starting at the slot's most significant byte. An
      offset of 32 or more carries into the following slots.
    $ref: schema:ethdebug/format/pointer/expression
    default: 0
  length:
    description: |
      The number of bytes. Without it, the segment goes to the end of the slot
      in which it starts. A longer segment continues into the following slots.
    $ref: schema:ethdebug/format/pointer/expression
required: [slot]
examples:
  # `uint64 nonce`, which is bytes 4 to 11 of slot 0 [state: around-segment]
  - slot: 0
    offset: 4
    length: 8
  # An offset that carries into the next slot, giving the last two bytes of slot 1 [state: around-segment]
  - slot: 0
    offset: 62
