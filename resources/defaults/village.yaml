village: {}
