#!/usr/bin/env bash
# @describe Build, check and publish a small web site
# @meta chain
# @meta dotenv
# @env SITE_NAME=Notebook  The name at the top of each page
# shellcheck disable=SC2154

set -euo pipefail
shopt -s nullglob

# @cmd Turn pages/*.txt into build/*.html
# @alias b
# @flag -d --drafts  Include the pages whose names start with draft-
# @sources pages/*.txt theme
# @outputs build/*
build() {
  clean
  mkdir build
  cp theme/site.css build/
  local page
  for page in $(_pages); do
    [[ $page == draft-* && -z ${argc_drafts-} ]] || _render "$page" >"build/$page.html"
  done
  echo "built $(find build -name '*.html' | wc -l | tr -d ' ') pages"
}

# @cmd Remove what was built
clean() {
  rm -rf build
}

# @cmd Run all checks side by side
# @meta parallel
# @option --width=100 <COLUMNS>  The longest line allowed
# @depends lint titles, lint widths {--width}, lint links
check() { :; }

# @cmd Run one check
lint() { :; }

# @cmd Every page starts with a title
# @sources pages/*.txt
lint::titles() {
  awk 'FNR == 1 && !NF { print FILENAME ": no title"; bad = 1 } END { exit bad }' pages/*.txt
}

# @cmd No line is too long
# @option --width=100 <COLUMNS>  The longest line allowed
# @validate --width int 20..
# @sources pages/*.txt
lint::widths() {
  awk -v most="$argc_width" 'length > most { print FILENAME ":" FNR ": too long"; bad = 1 } END { exit bad }' pages/*.txt
}

# @cmd Every link leads to a page
# @sources pages/*.txt
lint::links() {
  local name
  for name in $(tr '[' '\n' < <(cat pages/*.txt) | sed -n 's/^\([a-z0-9-]*\)]].*/\1/p'); do
    [[ -f pages/$name.txt ]] || { echo "no page is named $name" && return 1; }
  done
}

# @cmd Start a draft
# @group Writing
# @arg title!  The heading of the page
# @validate title nonempty
new() {
  local file
  file=pages/draft-$(printf %s "$argc_title" | tr '[:upper:]' '[:lower:]' | tr -cs '[:alnum:]' -).txt
  (set -o noclobber && printf '%s\n\n' "$argc_title" >"$file")
  echo "$file"
}

# @cmd Print one page as HTML
# @group Writing
# @arg page![`_pages`]  Its name
show() {
  _render "$argc_page"
}

# @cmd Hand the site over
release() { :; }

# @cmd Write the site as one archive
# @dep tar
# @arg file=site.tar <FILE>  Relative to where you stand
# @depends build
release::pack() {
  tar -cf - -C build . | (cd "$ARGC_PWD" && cat >"$argc_file")
  echo "packed $argc_file"
}

# @cmd Copy the site to where it is served
# @option --to! $SITE_ROOT <DIR>  The folder that the web server reads
# @validate --to dir
# @confirm Replace the pages in {--to}?
# @depends check build
release::publish() {
  cp -R build/. "$argc_to"
  echo "published to $argc_to"
}

_pages() {
  local file
  for file in pages/*.txt; do basename "$file" .txt; done
}

# The first line is the title, and [[name]] is a link to another page.
_render() {
  echo '<!doctype html><link rel="stylesheet" href="site.css">'
  { echo "$SITE_NAME" && cat "pages/$1.txt"; } | sed -e 's/&/\&amp;/g; s/</\&lt;/g' \
    -e '1s|.*|<header>&</header>|; 2s|.*|<h1>&</h1>|; 3,$s|^$|<p>|' \
    -e 's|\[\[\([a-z0-9-]*\)]]|<a href="\1.html">\1</a>|g'
}

eval "$(bashtag --eval "$0" "$@")"
