$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/type/wrapper
title: ethdebug/format/type/wrapper
description: |
  Holds one type inside another, under the field `type`.

  The extra level makes room for facts about one use of the type, such as a
  struct member's name.
type: object
properties:
  type:
    description: The contained type, in place or by reference.
    $ref: schema:ethdebug/format/type/specifier
required: [type]
examples:
  # The struct member `address buyer`, whose name sits beside its type
  - name: buyer
    type: { kind: address }
  # An array's element type, given by reference
  - type: { id: t_bool }
