$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/pointer/collection/reference
title: ethdebug/format/pointer/collection/reference
description: |
  Uses a template, by name, in place of a pointer.

  The template takes its arguments from the variables in scope, and the
  reference can rename the regions that it produces.
type: object
properties:
  template:
    description: |
      The template's name. It is sought in the enclosing `templates`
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
  # A shared template that expects no variables [state: templates]
  - template: supply
  # The same template, with its region renamed [state: templates]
  - template: supply
    yields: { value: total-supply }
