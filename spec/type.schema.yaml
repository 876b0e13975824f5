$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/type
title: ethdebug/format/type
description: |
  Says what a value is, so that a debugger can turn its bytes into something a
  person can read.

  The byte `0xff` could be 255 or −1, and only its type tells you which. A type
  never says where the value is, which is a pointer's job.
type: object
properties:
  kind:
    description: Which type this is, such as `uint` or `struct`. It decides the other fields.
    type: string
  class:
    description: |
      Whether the type contains other types (`complex`) or not (`elementary`).
      Optional on the known kinds and required on all others.
    enum: [elementary, complex]
required: [kind]
allOf:
  - if:
      properties:
        kind:
          enum:
            [
              uint,
              int,
              ufixed,
              fixed,
              bool,
              bytes,
              string,
              address,
              contract,
              enum,
            ]
      required: [kind]
    then:
      $ref: schema:ethdebug/format/type/elementary
  - if:
      properties:
        kind:
          enum: [alias, array, mapping, struct, tuple, function]
      required: [kind]
    then:
      $ref: schema:ethdebug/format/type/complex
  - if:
      properties:
        kind:
          type: string
          not:
            enum:
              [
                uint,
                int,
                ufixed,
                fixed,
                bool,
                bytes,
                string,
                address,
                contract,
                enum,
                alias,
                array,
                mapping,
                struct,
                tuple,
                function,
              ]
      required: [kind]
    then:
      title: A kind of your own
      description: |
        Any other kind has the base shape and states its `class`. The types
        that it contains follow all the rules of their own kinds.
      $ref: schema:ethdebug/format/type/base
      properties:
        contains:
          description: The types that a complex kind is made of.
          $ref: "#/$defs/Contents"
      required: [class]
$defs:
  Contents:
    type: [object, array]
    if:
      type: array
    then:
      title: A list of wrappers
      description: Several types, in order.
      items:
        $ref: schema:ethdebug/format/type/wrapper
    else:
      # A map may have a member named `type`; that member is itself a wrapper.
      if:
        properties:
          type:
            not:
              type: object
              properties: { kind: false, id: false }
              required: [type]
        required: [type]
      then:
        $ref: schema:ethdebug/format/type/wrapper
      else:
        title: A map of wrappers
        description: Several types, each under the name of its role.
        additionalProperties:
          $ref: schema:ethdebug/format/type/wrapper
examples:
  # Solidity's `uint256`
  - kind: uint
    bits: 256
  # Solidity's `address[]`
  - kind: array
    contains:
      type: { kind: address }
  # An elementary kind that the format does not know
  - class: elementary
    kind: felt
  # A complex kind of a language's own: a result that is a number or a message
  - class: complex
    kind: result
    contains:
      ok:
        type: { kind: uint, bits: 128 }
      error:
        type: { kind: string }
