# Resources as they were written before draft.2.
ethdebug:
  schema: ethdebug/format/info/resources
  version: 0.1.0-draft.1
types: {}
pointers:
  mapping-value:
    expect: [slot, key]
    for:
      name: value
      location: storage
      slot:
        $keccak256:
          - $wordsized: key
          - $wordsized: slot
      # An address takes the low 20 bytes of its word.
      offset:
        $difference: [$wordsize, { .length: $this }]
      length: 20
