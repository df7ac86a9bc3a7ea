# yaml-language-server: $schema=../../schema/definition-1.json
# Load it with: eval "$(tabrule completion bash --from notes.yaml)"
version: 1
name: notes
rules:
  - on:
      - add
      - &title { arg: title, value: { output: [notes, list] } }
      - many: { arg: text, description: What to note down }
    description: Add a line to a note
  - on: [import, { many: { arg: file, value: { files: [md, txt] } } }]
    description: Copy files into the notes
  - on: [show, *title]
    description: Print a note
    aliases: [cat]
  - on: list
    description: Print the titles
    options:
      - name: --sort
        short: -s
        description: The order
        value: [name, time]
