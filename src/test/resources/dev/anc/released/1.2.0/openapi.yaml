openapi: 3.1.0
info: { title: Shelf, version: "1" }
paths: {}
