$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/pointer/scheme/fragment
title: ethdebug/format/pointer/scheme/fragment
description: |
  Selects all or part of the bytes that an expression gives.

  A virtual region has no address in the machine, so it uses these fields to say
  what its bytes are.
type: object
properties:
  expression:
    description: |
      Gives the bytes. It must give bytes and not an integer, and may name only
      regions that come earlier.
    $ref: schema:ethdebug/format/pointer/expression
  offset:
    description: The position of the first byte, counted from the left.
    $ref: schema:ethdebug/format/pointer/expression
    default: 0
  length:
    description: |
      The number of bytes. Without it, the fragment runs from `offset` to the
      end of the expression's bytes.
    $ref: schema:ethdebug/format/pointer/expression
required: [expression]
examples:
  # All 32 bytes of the hash of the text `transfer(address,uint256)` [state: around-fragment]
  - expression:
      { ~keccak256: ["0x7472616e7366657228616464726573732c75696e7432353629"] }
  # Only the first four bytes of that hash, which are the function's selector [state: around-fragment]
  - expression:
      { ~keccak256: ["0x7472616e7366657228616464726573732c75696e7432353629"] }
    length: 4
