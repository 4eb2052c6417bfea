report:
  language: en
