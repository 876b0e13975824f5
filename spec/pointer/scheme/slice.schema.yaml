$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/pointer/scheme/slice
title: ethdebug/format/pointer/scheme/slice
description: |
  Addresses a range of bytes by where it starts and how long it is.

  Memory, calldata, return data and code use this scheme, because they are plain
  arrays of bytes with no slots.
type: object
properties:
  offset:
    description: The position of the first byte, counted from 0.
    $ref: schema:ethdebug/format/pointer/expression
  length:
    description: The number of bytes.
    $ref: schema:ethdebug/format/pointer/expression
required: [offset, length]
examples:
  # The first four bytes, which in calldata are the selector [state: around-slice]
  - offset: 0
    length: 4
  # The second word after the selector [state: around-slice]
  - offset: { ~sum: [4, ~wordsize] }
    length: ~wordsize
