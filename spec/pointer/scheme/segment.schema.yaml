$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/pointer/scheme/segment
title: ethdebug/format/pointer/scheme/segment
description: |
  Addresses bytes in a location that is divided into 32-byte slots.

  The stack, storage and transient storage use this scheme. A segment can be a
  whole slot, a part of one, or a run across several.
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
      The number of bytes. Without it, the segment ends with the slot in which
      it starts. A longer segment runs on through the following slots.
    $ref: schema:ethdebug/format/pointer/expression
required: [slot]
examples:
  # A whole slot [state: around-segment]
  - slot: 1
  # A `uint64` packed 20 bytes from the low end of its slot [state: around-segment]
  - slot: 0
    offset: 4
    length: 8
  # An offset that carries, giving the last two bytes of slot 1 [state: around-segment]
  - slot: 0
    offset: 62
