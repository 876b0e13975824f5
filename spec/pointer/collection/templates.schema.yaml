$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/pointer/collection/templates
title: ethdebug/format/pointer/collection/templates
description: |
  Defines templates for the pointer inside it.

  This lets a pointer use one layout several times and still be complete in
  itself, with no separate table of templates.
type: object
properties:
  templates:
    description: |
      The templates, by name. Each shadows any outer template of the same name.
    type: object
    propertyNames:
      $ref: schema:ethdebug/format/pointer/identifier
    additionalProperties:
      $ref: schema:ethdebug/format/pointer/template
  in:
    description: The pointer that can refer to these templates.
    $ref: schema:ethdebug/format/pointer
required: [templates, in]
additionalProperties: false
examples:
  # A template for an `address` in the low 20 bytes of a slot, used for slot 0 [state: packed]
  - templates:
      address-at:
        expect: [slot]
        for: { name: value, location: storage, slot: slot, offset: 12 }
    in:
      define: { slot: 0 }
      in: { template: address-at }
  # One template for any packed field, where `shift` counts bytes from the low end [state: packed]
  - templates:
      packed:
        expect: [shift, size]
        for:
          name: value
          location: storage
          slot: 0
          offset: { ~difference: [~wordsize, { ~sum: [shift, size] }] }
          length: size
    in:
      group:
        - define: { shift: 0, size: 20 }
          in: { template: packed, yields: { value: owner } }
        - define: { shift: 20, size: 8 }
          in: { template: packed, yields: { value: nonce } }
