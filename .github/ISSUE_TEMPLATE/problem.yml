name: Report a problem
description: A jump went to the wrong file, or something else did not work.
body:
  - type: textarea
    id: what
    attributes:
      label: What did you type, and what did you expect?
      description: Name the file that you were in and the file that you wanted. Link to the project if it is public.
    validations:
      required: true
  - type: textarea
    id: explain
    attributes:
      label: The output of `:Spear explain`
      description: >-
        Run it in the file that you started from, or run `:.Spear explain` if you used `:.Other`. It shows paths and the
        names of functions, so remove any that are private.
      render: text
    validations:
      required: true
  - type: textarea
    id: health
    attributes:
      label: The output of `:checkhealth spear`, and your options for spear
      render: text
