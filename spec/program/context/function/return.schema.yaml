$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/program/context/function/return
title: ethdebug/format/program/context/function/return
description: |
  Marks the end of a function that returns.

  For an internal call, it sits on the last instruction of the function's body,
  and a debugger pops the activation after that instruction. For an external
  call, it is in the caller's program.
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
          A label for this call. The `invoke` and the `return` or `revert` that
          share it belong together, whatever their order.
        type: string
    unevaluatedProperties: false
required: [return]
examples:
  # An internal function that leaves its result on top of the stack
  - return:
      identifier: add
      data:
        pointer: { location: stack, slot: 0 }
  # An external call that has handed back one word and a success flag
  - return:
      identifier: transfer
      success:
        pointer: { location: stack, slot: 0 }
      data:
        pointer: { location: returndata, offset: 0, length: 32 }
