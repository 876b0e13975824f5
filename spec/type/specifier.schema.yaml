$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/type/specifier
title: ethdebug/format/type/specifier
description: |
  A type written in place, or a reference to one.

  An object with an `id` is a reference, and may have no other field. Anything
  else must be a full type.
type: object
if:
  required: [id]
then:
  $ref: schema:ethdebug/format/type/reference
else:
  $ref: schema:ethdebug/format/type
examples:
  # Written in place
  - kind: bytes
    size: 32
  # By reference
  - id: t_bytes32
