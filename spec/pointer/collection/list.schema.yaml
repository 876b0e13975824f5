$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/pointer/collection/list
title: ethdebug/format/pointer/collection/list
description: |
  One pointer, repeated for each index from 0 up to a count.

  The count is an expression, so it can be read from the machine. That is how a
  pointer of fixed size describes an array of any length.
type: object
properties:
  list:
    description: What to repeat, and how often.
    type: object
    properties:
      count:
        description: The number of items. A count of 0 gives no regions.
        $ref: schema:ethdebug/format/pointer/expression
      each:
        description: |
          The name of the variable that holds the index, an integer from 0 to
          `count` − 1. It is visible only in `is`.
        $ref: schema:ethdebug/format/pointer/identifier
      is:
        description: The pointer for one item.
        $ref: schema:ethdebug/format/pointer
    required: [count, each, is]
    additionalProperties: false
required: [list]
additionalProperties: false
examples:
  # The first three items of a `uint256[]` declared at slot 2 [state: array]
  - list:
      count: 3
      each: i
      is:
        name: item
        location: storage
        slot: { ~sum: [{ ~keccak256: [{ ~wordsized: 2 }] }, i] }
  # A `uint128[3]` at slot 0, two items to a slot and the low half first [state: packed-array]
  - list:
      count: 3
      each: i
      is:
        name: item
        location: storage
        slot: { ~quotient: [i, 2] }
        offset:
          { ~difference: [16, { ~product: [16, { ~remainder: [i, 2] }] }] }
        length: 16
