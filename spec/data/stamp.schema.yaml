$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/data/stamp
title: ethdebug/format/data/stamp
description: |
  Names the schema that a document follows and the version of the format it was
  written for.

  With a stamp, a tool can tell what a file is and which rules apply, without
  guessing from its fields.
type: object
properties:
  schema:
    description: The schema's name, such as `ethdebug/format/program`.
    type: string
  version:
    title: semantic version without build metadata
    description: |
      The format's version, as a semantic version. A pre-release part such as
      `-draft.3` is allowed; build metadata (`+...`) is not.
    type: string
    pattern: '^(0|[1-9][0-9]*)\.(0|[1-9][0-9]*)\.(0|[1-9][0-9]*)(-(0|[1-9][0-9]*|[0-9]*[a-zA-Z-][0-9a-zA-Z-]*)(\.(0|[1-9][0-9]*|[0-9]*[a-zA-Z-][0-9a-zA-Z-]*))*)?$'
    examples:
      # A pre-release
      - 0.1.0-draft.3
required: [schema, version]
additionalProperties: false
examples:
  # The stamp of a program that is stored on its own
  - schema: ethdebug/format/program
    version: 0.1.0-draft.3
