$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/type/base
title: ethdebug/format/type/base
description: |
  The shape that all types share, whatever their kind: a `kind`, and for a
  complex type the other types that it `contains`.

  It lets a debugger walk through a type whose kind it has never met.
type: object
properties:
  kind:
    description: Which type this is. Any string is accepted here.
    type: string
required: [kind]
if:
  anyOf:
    - required: [contains]
    - properties:
        class: { const: complex }
      required: [class]
then:
  title: A complex type
  description: A type that is made of other types.
  properties:
    class:
      description: Always `complex` for a type that has `contains`.
      const: complex
    contains:
      description: One wrapper, or several in a list or a map.
      $ref: "#/$defs/Contents"
  required: [contains]
else:
  title: An elementary type
  description: A type that contains no other, and so has no `contains`.
  properties:
    class:
      description: Always `elementary` for a type without `contains`.
      const: elementary
$defs:
  Contents:
    type: [object, array]
    if:
      type: array
    then:
      title: A list of wrappers
      description: Several types, in order.
      items:
        $ref: "#/$defs/Wrapper"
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
        $ref: "#/$defs/Wrapper"
      else:
        title: A map of wrappers
        description: Several types, each under the name of its role.
        additionalProperties:
          $ref: "#/$defs/Wrapper"
  Wrapper:
    title: A wrapper
    description: An object that holds one type under `type`.
    type: object
    properties:
      type:
        description: A base type, or a reference to a type.
        if:
          type: object
          properties: { kind: false }
          required: [id]
        then:
          $ref: schema:ethdebug/format/type/reference
        else:
          $ref: schema:ethdebug/format/type/base
    required: [type]
examples:
  # An elementary type. This schema checks its `kind`, but not its `bits`
  - kind: uint
    bits: 256
  # A complex type that contains one type
  - class: complex
    kind: optional
    contains:
      type: { kind: address }
  # A complex type that contains a list of types
  - class: complex
    kind: union
    contains:
      - type: { kind: bool }
      - type: { id: t_Order }
