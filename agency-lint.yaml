extends: []
# The examples have faults on purpose.
ignore: [fixtures]
rules:
  LINK.FILE: strict
  LINK.ANCHOR: strict
