$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/type/wrapper
title: ethdebug/format/type/wrapper
description: |
  Holds one type inside another, under the field `type`.

  The extra level gives facts about the role, such as a struct member's name, a
  place of their own. The type itself stays the same wherever it is used.
type: object
properties:
  type:
    description: The contained type, in place or by reference.
    $ref: schema:ethdebug/format/type/specifier
required: [type]
examples:
  # An array's element type
  - type: { kind: bool }
  # A struct's member: the name sits beside the type
  - name: buyer
    type: { id: t_address }
