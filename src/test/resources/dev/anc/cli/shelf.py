#!/usr/bin/env python3
"""A small tool with state. Tests change one line of it at a time."""
import argparse, json, os, sys

p = argparse.ArgumentParser(prog="shelf", description="Keep a shelf of books.", allow_abbrev=False)
p.add_argument("--version", action="version", version="shelf 1.0.0")
sub = p.add_subparsers(dest="cmd", required=True, title="commands")
c = sub.add_parser("add", help="add a book", allow_abbrev=False)
c.add_argument("title")
c.add_argument("--tag", help="a label")
c = sub.add_parser("list", help="list the books", allow_abbrev=False)
c.add_argument("--sort", choices=["title", "year"], help="the order")
c.add_argument("--json", action="store_true", help="print JSON")
c = sub.add_parser("show", help="show one book", allow_abbrev=False)
c.add_argument("title")
a = p.parse_args()
try: books = json.load(open("shelf.json")) if os.path.exists("shelf.json") else {}
except ValueError: sys.exit("error: shelf.json is damaged; remove it")
if a.cmd == "add":
    books[a.title] = {"title": a.title, "year": 2001}
    json.dump(books, open("shelf.json", "w"))
elif a.cmd == "list":
    print(json.dumps(list(books.values())) if getattr(a, "json", False) else "\n".join(books))
elif a.title in books:
    print(books[a.title]["year"])
else:
    sys.exit("error: no such book; see `shelf list`")
