# An item of a storage array.
# The schema accepts this, but no debugger can run it.
define:
  index: 3
in:
  group:
    - name: length
      location: storage
      slot: 2
    - if: { "~difference": [{ "~read": lenght }, index] }
      then:
        name: item
        location: storage
        slot:
          "~sum":
            - "~keccak256": [2]
            - i
