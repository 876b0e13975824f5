$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/pointer/collection/reference
title: ethdebug/format/pointer/collection/reference
description: |
  Uses a template by its name, much as a call uses a function.

  A compiler can then describe the layout of a type once, and refer to it from
  every variable of that type.
type: object
properties:
  template:
    description: |
      The template's name. It is looked up in the enclosing `templates`
      collections, innermost first, and then in the resources' `pointers`.
    $ref: schema:ethdebug/format/pointer/identifier
  yields:
    description: |
      New names for the template's regions, keyed by the names that the template
      gives them. A name that is not listed stays as it is.
    type: object
    propertyNames:
      $ref: schema:ethdebug/format/pointer/identifier
    additionalProperties:
      $ref: schema:ethdebug/format/pointer/identifier
required: [template]
additionalProperties: false
examples:
  # A reference to `supply`, a template from the resources that expects no variables [state: templates]
  - template: supply
  # The template `supply` calls its region `value`, and this reference renames it [state: templates]
  - template: supply
    yields: { value: total-supply }
