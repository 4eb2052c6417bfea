rivers: {}
