filariasis: {}
