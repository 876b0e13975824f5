$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/type/elementary
title: ethdebug/format/type/elementary
description: |
  A type that contains no other type, and has one of the ten elementary kinds
  that the format knows.

  A debugger decodes such a value directly from its bytes.
type: object
properties:
  kind:
    description: Which elementary type this is.
    enum:
      [uint, int, ufixed, fixed, bool, bytes, string, address, contract, enum]
  contains:
    description: Not allowed, since only complex types contain others.
    not: {}
required: [kind]
allOf:
  - if:
      properties:
        kind: { const: uint }
      required: [kind]
    then:
      $ref: schema:ethdebug/format/type/elementary/uint
  - if:
      properties:
        kind: { const: int }
      required: [kind]
    then:
      $ref: schema:ethdebug/format/type/elementary/int
  - if:
      properties:
        kind: { const: ufixed }
      required: [kind]
    then:
      $ref: schema:ethdebug/format/type/elementary/ufixed
  - if:
      properties:
        kind: { const: fixed }
      required: [kind]
    then:
      $ref: schema:ethdebug/format/type/elementary/fixed
  - if:
      properties:
        kind: { const: bool }
      required: [kind]
    then:
      $ref: schema:ethdebug/format/type/elementary/bool
  - if:
      properties:
        kind: { const: bytes }
      required: [kind]
    then:
      $ref: schema:ethdebug/format/type/elementary/bytes
  - if:
      properties:
        kind: { const: string }
      required: [kind]
    then:
      $ref: schema:ethdebug/format/type/elementary/string
  - if:
      properties:
        kind: { const: address }
      required: [kind]
    then:
      $ref: schema:ethdebug/format/type/elementary/address
  - if:
      properties:
        kind: { const: contract }
      required: [kind]
    then:
      $ref: schema:ethdebug/format/type/elementary/contract
  - if:
      properties:
        kind: { const: enum }
      required: [kind]
    then:
      $ref: schema:ethdebug/format/type/elementary/enum
examples:
  # Solidity's `int128`
  - kind: int
    bits: 128
  # Solidity's `bool`, with its class stated
  - class: elementary
    kind: bool
