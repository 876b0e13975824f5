$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/materials/id
title: ethdebug/format/materials/id
description: |
  An opaque number or string that identifies a source or a compilation.

  An id must be unique where it appears. Compare ids and read nothing else into
  them: a compiler may use an index, a path or a hash.
type: [number, string]
examples:
  # A source's index in its compilation
  - 0
  # A digest of a compilation's inputs
  - "vault-9f2c41d7"
