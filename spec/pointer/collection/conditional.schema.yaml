$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/pointer/collection/conditional
title: ethdebug/format/pointer/collection/conditional
description: |
  A choice between two pointers, made from the machine's state.

  It describes values whose layout depends on their contents, such as
  Solidity's short and long strings in storage.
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
  # A `string` at slot 1 that is known to be 43 bytes long, and so takes the long layout [state: strings]
  - if: { ~quotient: [43, ~wordsize] }
    then:
      name: text
      location: storage
      slot: { ~keccak256: [{ ~wordsized: 1 }] }
      length: 43
    else:
      name: text
      location: storage
      slot: 1
      length: 31
