$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/type/complex/function
title: ethdebug/format/type/complex/function
description: |
  A function, with the types that it takes and returns.

  It is the type of a variable that holds a function, and also describes a
  function that is being called.
type: object
properties:
  kind:
    description: Identifies the type as `function`.
    const: function
  class:
    description: May be omitted, since the kind implies it.
    const: complex
  internal:
    description: True if the function is called by a jump.
    type: boolean
  external:
    description: True if the function is called by a message.
    type: boolean
  contains:
    description: The function's signature.
    type: object
    properties:
      parameters:
        description: A wrapper of the parameters, as one tuple.
        type: object
        properties:
          type:
            description: A tuple, or a reference to one.
            if:
              type: object
              required: [id]
            then:
              $ref: schema:ethdebug/format/type/reference
            else:
              $ref: schema:ethdebug/format/type/complex/tuple
        required: [type]
      returns:
        description: The type of the result; a tuple if there are several.
        $ref: schema:ethdebug/format/type/wrapper
    required: [parameters]
  definition:
    description: The name and the place of the declaration.
    $ref: schema:ethdebug/format/type/definition
required: [kind, contains]
oneOf:
  - title: Internal
    description: "`internal` is true, and `external` is false or absent."
    properties:
      internal:
        description: Says that the function is internal.
        const: true
    required: [internal]
  - title: External
    description: "`external` is true, and `internal` is false or absent."
    properties:
      external:
        description: Says that the function is external.
        const: true
    required: [external]
if:
  properties:
    external: { const: true }
  required: [external]
then:
  title: With the contract of an external function
  description: An external function may say which contract it belongs to.
  properties:
    contains:
      description: The function's signature.
      properties:
        contract:
          description: A wrapper of the contract that has the function.
          type: object
          properties:
            type:
              description: A contract type, or a reference to one.
              if:
                type: object
                required: [id]
              then:
                $ref: schema:ethdebug/format/type/reference
              else:
                $ref: schema:ethdebug/format/type/elementary/contract
                properties:
                  contains:
                    description: Not allowed, since a contract type is elementary.
                    not: {}
          required: [type]
examples:
  # Solidity's `function (uint256) internal returns (bool)`
  - kind: function
    internal: true
    contains:
      parameters:
        type:
          kind: tuple
          contains:
            - type: { kind: uint, bits: 256 }
      returns:
        type: { kind: bool }
  # The external function `withdraw()` of the contract `Vault`
  - kind: function
    external: true
    definition: { name: withdraw }
    contains:
      contract:
        type:
          kind: contract
          definition: { name: Vault }
      parameters:
        type: { kind: tuple, contains: [] }
