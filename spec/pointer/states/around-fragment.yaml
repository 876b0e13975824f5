state: {}
around:
  location: virtual
  <example>: true
