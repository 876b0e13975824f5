$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/program/context/function/return
title: ethdebug/format/program/context/function/return
description: |
  Says that a call has ended normally, and where its result is.

  A debugger uses it to take the function off its call stack, and to show what
  was returned.
type: object
properties:
  return:
    description: The return. It may be empty, which says only that the function ends.
    type: object
    $ref: schema:ethdebug/format/program/context/function
    properties:
      data:
        description: The values that are returned.
        type: object
        properties:
          pointer:
            description: Where the bytes are.
            $ref: schema:ethdebug/format/pointer
        required: [pointer]
        additionalProperties: false
      success:
        description: The flag that says whether an external call succeeded.
        type: object
        properties:
          pointer:
            description: Where the bytes are.
            $ref: schema:ethdebug/format/pointer
        required: [pointer]
        additionalProperties: false
      activation:
        description: |
          A label, fixed at compile time, that pairs an `invoke` with its
          `return` or `revert`, whatever their order.
        type: string
    unevaluatedProperties: false
required: [return]
examples:
  # The internal function `add` returns, and leaves its result on top of the stack
  - return:
      identifier: add
      data:
        pointer: { location: stack, slot: 0 }
  # A function that has no result
  - return:
      identifier: increment
