$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/materials/encoding
title: ethdebug/format/materials/encoding
description: |
  The name of a character encoding.

  It must be a label from the WHATWG Encoding Standard, the names that
  `TextDecoder` takes. This schema accepts any string and leaves that check to
  tools. Where an encoding is omitted, it is UTF-8.
type: string
default: utf-8
examples:
  # The default
  - utf-8
  # Two bytes per code unit, low byte first
  - utf-16le
