$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/pointer/identifier
title: ethdebug/format/pointer/identifier
description: |
  The name of a region, a variable or a template.

  It is made of ASCII letters, digits, `_`, `-` and `$`, and does not start with
  a digit.
type: string
pattern: ^[a-zA-Z$_\-]+[a-zA-Z0-9$_\-]*$
examples:
  # A member's name, as in the source
  - balance
  # Words joined by hyphens
  - array-length
  # A generated name, with dollar signs
  - t_array$_t_uint256_$dyn_storage
