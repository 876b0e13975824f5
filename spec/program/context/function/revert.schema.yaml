$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/program/context/function/revert
title: ethdebug/format/program/context/function/revert
description: |
  Marks the end of a function that fails.

  Like a return, it ends the function's activation. It can also say why.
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
          A label for this call. The `invoke` and the `return` or `revert` that
          share it belong together, whatever their order.
        type: string
    unevaluatedProperties: false
required: [revert]
examples:
  # An arithmetic overflow in Solidity
  - revert:
      identifier: add
      panic: 17
  # A custom error with one argument, encoded in memory
  - revert:
      identifier: withdraw
      reason:
        pointer: { location: memory, offset: "0x80", length: 36 }
