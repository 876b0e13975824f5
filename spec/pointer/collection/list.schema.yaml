$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/pointer/collection/list
title: ethdebug/format/pointer/collection/list
description: |
  Repeats one pointer for each item of an array.

  The count is an expression, so it can be read from the machine. That lets one
  short pointer describe an array of any length.
type: object
properties:
  list:
    description: What to repeat, and how many times.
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
  # `uint256[3] prices`, declared at slot 4, with one item in each slot [state: fixed-array]
  - list:
      count: 3
      each: i
      is:
        name: item
        location: storage
        slot: { ~sum: [4, i] }
  # A packed `uint128[3]` at slot 0: two items share a slot, the first in its low half [state: packed-array]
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
