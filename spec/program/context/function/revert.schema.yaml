$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/program/context/function/revert
title: ethdebug/format/program/context/function/revert
description: |
  Says that a call has failed, and why.

  A debugger uses it to end the function on its call stack, and to tell the user
  what went wrong.
type: object
properties:
  revert:
    description: The failure. It may be empty, if the cause is unknown.
    type: object
    $ref: schema:ethdebug/format/program/context/function
    properties:
      reason:
        description: The revert data, such as an encoded error.
        type: object
        properties:
          pointer:
            description: Where the bytes are.
            $ref: schema:ethdebug/format/pointer
        required: [pointer]
        additionalProperties: false
      panic:
        description: |
          The language's code for a failed built-in check. Solidity uses 17
          (0x11) for an arithmetic overflow.
        type: integer
      activation:
        description: |
          A label, fixed at compile time, that pairs an `invoke` with its
          `return` or `revert`, whatever their order.
        type: string
    unevaluatedProperties: false
required: [revert]
examples:
  # The function `add` fails Solidity's check for arithmetic overflow
  - revert:
      identifier: add
      panic: 17
  # `revert TooLow(balance)`: the error's selector and one argument are in memory
  - revert:
      identifier: withdraw
      reason:
        pointer: { location: memory, offset: "0x80", length: 36 }
