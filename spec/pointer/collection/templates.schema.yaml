$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/pointer/collection/templates
title: ethdebug/format/pointer/collection/templates
description: |
  Defines templates for use in one pointer.

  This lets a pointer reuse a layout and still stand alone, with no table of
  resources beside it.
type: object
properties:
  templates:
    description: |
      The templates, by name. Each hides any outer template of the same name.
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
  # One template for a packed field, which counts from the low end as compilers do [state: packed]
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
