# yaml-language-server: $schema=schemas/config.json
documents:
  # Nothing in a folder of examples is guessed to be a document. Elsewhere, this policy would be found with no config.
  - files: 'examples/cookie-policy{,.{language}}.md'
    scheme: dated
