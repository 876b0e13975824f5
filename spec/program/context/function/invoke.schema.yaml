$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/program/context/function/invoke
title: ethdebug/format/program/context/function/invoke
description: |
  Says that a call begins: a jump to an internal function, a message to another
  contract, or the creation of a contract.

  To the EVM, an internal call is just another jump, so a debugger needs this to
  show a call stack.
type: object
properties:
  invoke:
    description: The call. It has exactly one of `jump`, `message` and `create`.
    type: object
    if: { required: [jump] }
    then: { $ref: "#/$defs/Jump" }
    else:
      if: { required: [message] }
      then: { $ref: "#/$defs/Message" }
      else:
        if: { required: [create] }
        then: { $ref: "#/$defs/Create" }
        else: false
required: [invoke]
$defs:
  Jump:
    title: Internal call
    description: |
      A call within the same bytecode. It goes on the first instruction of the
      function's body, usually a `JUMPDEST`.
    type: object
    $ref: schema:ethdebug/format/program/context/function
    properties:
      jump:
        description: Says that this is an internal call.
        const: true
      target:
        description: Where the function starts. An inlined function has no such place.
        type: object
        properties:
          pointer:
            description: Where the bytes are.
            $ref: schema:ethdebug/format/pointer
        required: [pointer]
        additionalProperties: false
      arguments:
        description: The arguments that the function receives.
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
    required: [jump]
    unevaluatedProperties: false
  Message:
    title: External call
    description: |
      A message to an address. At most one of `delegate` and `static` is given.
    type: object
    $ref: schema:ethdebug/format/program/context/function
    properties:
      message:
        description: Says that this is an external call.
        const: true
      target:
        description: The address that is called.
        type: object
        properties:
          pointer:
            description: Where the bytes are.
            $ref: schema:ethdebug/format/pointer
        required: [pointer]
        additionalProperties: false
      gas:
        description: The gas that is offered to the callee.
        type: object
        properties:
          pointer:
            description: Where the bytes are.
            $ref: schema:ethdebug/format/pointer
        required: [pointer]
        additionalProperties: false
      value:
        description: The amount of wei that is sent.
        type: object
        properties:
          pointer:
            description: Where the bytes are.
            $ref: schema:ethdebug/format/pointer
        required: [pointer]
        additionalProperties: false
      input:
        description: The bytes that become the callee's calldata.
        type: object
        properties:
          pointer:
            description: Where the bytes are.
            $ref: schema:ethdebug/format/pointer
        required: [pointer]
        additionalProperties: false
      delegate:
        description: Says that this is a `DELEGATECALL`, which runs on the caller's storage.
        const: true
      static:
        description: Says that this is a `STATICCALL`, which may not change state.
        const: true
      activation:
        description: |
          A label, fixed at compile time, that pairs an `invoke` with its
          `return` or `revert`, whatever their order.
        type: string
    required: [message, target]
    unevaluatedProperties: false
    not: { required: [delegate, static] }
  Create:
    title: Contract creation
    description: A `CREATE`, or a `CREATE2` if there is a `salt`.
    type: object
    $ref: schema:ethdebug/format/program/context/function
    properties:
      create:
        description: Says that this is a contract creation.
        const: true
      value:
        description: The amount of wei that the new contract is given.
        type: object
        properties:
          pointer:
            description: Where the bytes are.
            $ref: schema:ethdebug/format/pointer
        required: [pointer]
        additionalProperties: false
      salt:
        description: The salt of a `CREATE2`.
        type: object
        properties:
          pointer:
            description: Where the bytes are.
            $ref: schema:ethdebug/format/pointer
        required: [pointer]
        additionalProperties: false
      input:
        description: The creation bytecode, with any constructor arguments.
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
    required: [create]
    unevaluatedProperties: false
examples:
  # Entering the internal function `add(uint256 a, uint256 b)`, with its arguments on the stack
  - invoke:
      identifier: add
      jump: true
      arguments:
        pointer:
          group:
            - { name: a, location: stack, slot: 1 }
            - { name: b, location: stack, slot: 0 }
  # The `CALL` for `token.transfer(to, amount)`, described by the operands that it is about to pop
  - invoke:
      identifier: transfer
      message: true
      gas:
        pointer: { location: stack, slot: 0 }
      target:
        pointer: { location: stack, slot: 1, offset: 12, length: 20 }
      value:
        pointer: { location: stack, slot: 2 }
      input:
        pointer:
          group:
            - { name: start, location: stack, slot: 3 }
            - { name: size, location: stack, slot: 4 }
            - location: memory
              offset: { ~read: start }
              length: { ~read: size }
  # A `CREATE2`, whose salt is its fourth operand
  - invoke:
      create: true
      value:
        pointer: { location: stack, slot: 0 }
      salt:
        pointer: { location: stack, slot: 3 }
