national: {}
