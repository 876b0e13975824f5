$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/pointer/collection/conditional
title: ethdebug/format/pointer/collection/conditional
description: |
  Chooses between two pointers, according to what the machine holds.

  Some values have no single layout. Solidity, for example, stores a short
  string in one place and a long one in another.
type: object
properties:
  if:
    description: The condition. Zero is false and any other value is true.
    $ref: schema:ethdebug/format/pointer/expression
  then:
    description: The pointer to use when the condition is not zero.
    $ref: schema:ethdebug/format/pointer
  else:
    description: |
      The pointer to use when the condition is zero. Without it, a zero
      condition gives no regions.
    $ref: schema:ethdebug/format/pointer
required: [if, then]
additionalProperties: false
examples:
  # An array's first item, if the length in the earlier region `count` is not zero [state: around-count]
  - if: { ~read: count }
    then:
      name: first
      location: storage
      slot: { ~keccak256: [{ ~wordsized: 2 }] }
